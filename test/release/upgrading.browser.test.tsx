// The steps of docs/upgrading.md that bring an earlier layout back.
import { Box, Button, Column, Columns, Divider, Flex, Inline, Stack, Table, Text } from 'sheer-ui';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { expect, test } from 'vitest';
import { gapsOf } from '../support/page.js';
import { byId, render } from '../support/render.js';

const long = 'a long line of words '.repeat(30);
const isCut = (node) => node.scrollHeight > node.clientHeight;

test('truncated text is measured by its height, stays whole in a wrapper that cannot shrink, and can have its own line', () => {
  const { element } = render(
    <div>
      <Flex>
        <Box flexShrink={0}>
          <Text id="short" truncate>
            Oak table
          </Text>
        </Box>
        <Text id="long" truncate>
          {long}
        </Text>
      </Flex>
      <Text as="span" id="own" truncate display="block">
        Oak
      </Text>
    </div>,
  );
  expect([isCut(byId('short')), isCut(byId('long')), byId('own').offsetWidth]).toEqual([
    false,
    true,
    element.offsetWidth,
  ]);
});

test('a fixed table lets truncated columns shrink to nothing', () => {
  const cells = [1, 2, 3].map((key) => (
    <td key={key}>
      <Text truncate>Oak table</Text>
    </td>
  ));
  const { element } = render(
    <Table tableLayout="fixed" width="[150px]">
      <tbody>
        <tr>{cells}</tr>
      </tbody>
    </Table>,
  );
  expect(element.offsetWidth).toBe(150);
});

test('a Button with only an icon can be wide', () => {
  const { element } = render(
    <Button aria-label="Close" icon={<svg width={16} height={16} />} paddingInline="medium" />,
  );
  expect(element.offsetWidth).toBe(50);
});

test('a content Column can keep its whole line, and a Divider can stretch or take a share', () => {
  render(
    <>
      <Columns width="[300px]">
        <Column id="content" span="content" flex="none">
          Oak table with six chairs and a bench
        </Column>
        <Column />
      </Columns>
      <Columns width="[300px]">
        <Column id="share">
          <Divider orientation="vertical" />
        </Column>
        <Column />
      </Columns>
      <Inline>
        <Box height="40" />
        <Divider id="line" alignSelf="stretch" />
      </Inline>
    </>,
  );
  expect([byId('content').offsetHeight < 30, byId('share').offsetWidth, byId('line').offsetHeight]).toEqual([
    true,
    150,
    40,
  ]);
});

test('dir gives the gap to a child with a class', () => {
  const { element } = render(
    <Stack dir="rtl" direction="row" spacing={['small']}>
      <b>a</b>
      <b className="own">b</b>
    </Stack>,
  );
  expect(gapsOf(element, 'left').slice(0, 2)).toEqual([0, 8]);
});

test("a submenu's opener can be a button", async () => {
  render(
    <MenuProvider defaultOpen>
      <Menu>
        <MenuProvider>
          <MenuItem id="opener" render={<MenuButton as="button" />}>
            Share
          </MenuItem>
        </MenuProvider>
      </Menu>
    </MenuProvider>,
  );
  await expect.poll(() => byId('opener')?.localName).toBe('button');
});
