import { createRef } from 'react';
import { Box, Button, Card, Grid, Stack, Table, Text, Textarea } from 'sheer-ui';
import { describe, expect, test } from 'vitest';
import { active, walk } from '../support/keys.js';
import { byId, render } from '../support/render.js';
import { openPanel, panels } from './panels.js';

const clauses = Array.from({ length: 60 }, (_, index) => <Text key={index}>Clause {index}</Text>);

const squashable = (
  <>
    <Card padding="none" overflowX="auto">
      <Table>
        <tbody>
          <tr>
            <td>Row</td>
          </tr>
        </tbody>
      </Table>
    </Card>
    <Textarea aria-label="Notes" rows={5} />
    <Box height="[120px]" />
    <pre style={{ margin: 0, lineHeight: '20px', overflow: 'hidden' }}>code</pre>
  </>
);

const heightsIn = (parent) => [...parent.children].slice(0, 4).map((child) => child.offsetHeight);
const overflowOf = (element) => element.scrollHeight - element.clientHeight;

describe.each(Object.entries(panels))('a long %s', (_, { Panel }) => {
  test.each([
    ['Stack', Stack],
    ['Grid', Grid],
  ])('as a %s scrolls, and its children keep their heights', async (_, as) => {
    render(
      <>
        <Panel as={as}>
          {squashable}
          {clauses}
        </Panel>
        <Stack id="page">{squashable}</Stack>
      </>,
    );
    await openPanel();
    expect(heightsIn(byId('panel'))).toEqual(heightsIn(byId('page')));
  });
});

test.each([
  ['a style prop', { overflowY: 'auto' }],
  ['an inline style', { style: { overflow: 'auto' } }],
  ['flex', { flex: 1, overflowX: 'auto' }],
])('a body that asks to scroll by %s leaves the footer in view', async (_, props) => {
  const { Panel } = panels.Dialog;
  render(
    <Panel as={Stack}>
      <Stack id="body" {...props}>
        {clauses}
      </Stack>
      <Button>Accept</Button>
    </Panel>,
  );
  await openPanel();
  expect([overflowOf(byId('panel')), overflowOf(byId('body')) > 0, active()]).toEqual([0, true, 'Accept']);
});

test('the children of a Dialog that is a row still shrink to fit it', async () => {
  const { Panel } = panels.Dialog;
  render(
    <Panel as={Stack} direction={{ base: 'column', tablet: 'row' }}>
      <Text>{'A long sentence. '.repeat(30)}</Text>
    </Panel>,
  );
  await openPanel();
  expect(byId('panel').scrollWidth).toBe(byId('panel').clientWidth);
});

describe.each(['Dialog', 'Popover'])('a %s whose first control is out of view', (name) => {
  const { Panel } = panels[name];
  const terms = (button = <Button>Accept</Button>) => (
    <Stack>
      {clauses}
      {button}
    </Stack>
  );

  test('opens at its start, and Tab goes on to that control', async () => {
    render(<Panel>{terms()}</Panel>);
    await openPanel();
    expect([active(), byId('panel').scrollTop]).toEqual(['Details', 0]);
    await walk('Tab: Accept', 'Escape: Open');
  });

  test('opens at the start of a body that scrolls', async () => {
    render(
      <Panel as={Stack}>
        <Box id="body" overflowY="auto">
          {terms()}
        </Box>
      </Panel>,
    );
    await openPanel();
    expect([active(), byId('body').scrollTop]).toEqual(['Details', 0]);
  });

  test.each(['initialFocus', 'autoFocus'])('focuses it when asked by %s', async (option) => {
    const ref = createRef<HTMLButtonElement>();
    const button = (
      <Button ref={ref} autoFocus={option === 'autoFocus'}>
        Accept
      </Button>
    );
    render(<Panel initialFocus={option === 'initialFocus' ? ref : undefined}>{terms(button)}</Panel>);
    await openPanel();
    expect([active(), byId('panel').scrollTop > 0]).toEqual(['Accept', true]);
  });
});
