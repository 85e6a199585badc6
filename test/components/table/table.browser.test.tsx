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
