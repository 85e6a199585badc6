import { Box, Card, Table } from 'sheer-ui';
import { expect, test } from 'vitest';
import { css, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

// prettier-ignore
const rows = (
  <>
    <caption>Stock</caption>
    <thead><tr id="head"><th id="th">Item</th><Box as="th" id="own" padding="none" textAlign="end">Count</Box></tr></thead>
    <tbody>
      <tr id="first"><td id="td">Hat</td><td><table><tbody><tr><td id="nested">1</td></tr></tbody></table></td></tr>
      <tr id="second"><td>Scarf</td><td>2</td></tr>
    </tbody>
  </>
);

test('it styles native cells, yields to their style props, and leaves a nested table alone', () => {
  render(<Table>{rows}</Table>);
  expect(['th', 'td', 'own', 'nested'].map((id) => css(byId(id), 'paddingLeft'))).toEqual([
    '16px',
    '16px',
    '0px',
    '1px',
  ]);
  expect(['th', 'own'].map((id) => css(byId(id), 'textAlign'))).toEqual(['start', 'end']);
  expect(['head', 'first', 'second'].map((id) => css(byId(id), 'borderTopStyle'))).toEqual(['none', 'solid', 'solid']);
});

test('it takes a size and stripes, and stays a table on a Card', () => {
  const { element } = render(<Card render={<Table size="small" variant="striped" />}>{rows}</Card>);
  expect([css(element, 'display'), css(byId('td'), 'paddingTop')]).toEqual(['table', '4px']);
  expect(['first', 'second'].map((id) => css(byId(id), 'backgroundColor'))).toEqual([
    'rgba(0, 0, 0, 0)',
    tokenColor('surfaceMuted'),
  ]);
});

test.each([
  ['a prop on its section', { as: 'thead', position: 'sticky' }, {}],
  ['an inline style on its cells', { as: 'thead' }, { style: { position: 'sticky' } }],
  ['a class', { as: 'thead', className: 'invoices_stickyHead' }, {}],
  ['a footer', { as: 'tfoot', position: 'sticky' }, {}],
])('a sticky row carries its line, with %s', (_, section, cell) => {
  const table = (sectionProps, cellProps) => (
    <Table>
      <Box {...sectionProps}>
        <tr>
          <th {...cellProps} />
        </tr>
      </Box>
    </Table>
  );
  const shadowIn = (node) => css(render(node).container.querySelector('th'), 'boxShadow');
  const offset = section.as === 'thead' ? -1 : 1;
  expect(shadowIn(table(section, cell))).toBe(`${tokenColor('border')} 0px ${offset}px 0px 0px inset`);
  expect(shadowIn(table({ as: section.as }, {}))).toBe('none');
});

test('that line takes the place of the border under the header, and of no other', () => {
  render(<Table className="sticky">{rows}</Table>);
  expect(['first', 'second'].map((id) => css(byId(id), 'borderTopStyle'))).toEqual(['none', 'solid']);
});
