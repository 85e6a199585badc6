import { Badge, Box, Card, Stack, Text } from 'sheer-ui';
import { expect, test } from 'vitest';
import { css, setWidth } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const box = (node) => node.getBoundingClientRect();

/** Each line as [x, y, width, height], from the Stack's corner. */
function linesOf(stack) {
  return [...stack.children].flatMap((child) => {
    const style = getComputedStyle(child, '::after');
    const [top, left, width, height, across, down] = [
      'top',
      'left',
      'width',
      'height',
      'borderLeftWidth',
      'borderTopWidth',
    ].map((key) => parseFloat(style[key]) || 0);
    if (!child.getClientRects().length || !(across || down)) return [];
    const from = css(child, 'position') === 'static' ? stack : child;
    const [x, y] = [box(from).x - box(stack).x + from.clientLeft, box(from).y - box(stack).y + from.clientTop];
    return [[x + left, y + top, width + across, height + down]];
  });
}

const cell = (props = {}) => <Box width="[20px]" height="[20px]" {...props} />;
const three = (props, first = cell()) => (
  <Stack dividers width="[100px]" {...props}>
    {first}
    {cell()}
    {cell()}
  </Stack>
);
const linesIn = (node) => linesOf(render(node).element);

test.each([
  ['one value', { spacing: 'medium' }, [27.5, 63.5]],
  ['an array', { spacing: ['small', '[20px]'] }, [23.5, 57.5]],
  ['a gap prop', { gap: 'small' }, [23.5, 51.5]],
  ['no spacing', {}, [19.5, 39.5]],
])('a line lies in the middle of each gap, with %s', (_, props, offsets) => {
  expect(linesIn(three(props))).toEqual(offsets.map((y) => [0, y, 100, 1]));
  expect(linesIn(three({ ...props, direction: 'row' }))).toEqual(offsets.map((x) => [x, 0, 1, 20]));
  expect(linesIn(three({ ...props, direction: 'row', dir: 'rtl' }))).toEqual(offsets.map((x) => [99 - x, 0, 1, 20]));
});

test('the lines turn with a responsive direction, and stay inside the padding', async () => {
  const { element } = render(three({ spacing: 'small', padding: 'xsmall', direction: { tablet: 'row' } }));
  expect(linesOf(element)[0]).toEqual([27.5, 4, 1, 20]);
  await setWidth('base');
  expect(linesOf(element)[0]).toEqual([4, 27.5, 92, 1]);
});

test.each([
  ['hidden', cell({ hidden: true })],
  ['hidden at this width', cell({ display: { desktop: 'none' } })],
  ['absolute', cell({ position: 'absolute' })],
  ['missing', null],
])('no line comes before the first visible child, where the first is %s', (_, first) => {
  for (const spacing of ['medium', ['medium']]) expect(linesIn(three({ spacing }, first))).toEqual([[0, 27.5, 100, 1]]);
});

test('it adds no node, and leaves a child its border and radius', () => {
  const children = (
    <>
      <Text>a</Text>
      <Card overflow="hidden" />
      <Badge>b</Badge>
    </>
  );
  const look = (dividers) =>
    [
      ...render(
        <Stack spacing="medium" dividers={dividers}>
          {children}
        </Stack>,
      ).element.querySelectorAll('*'),
    ].map((node) => [
      node.offsetHeight,
      ...['borderTop', 'borderRadius', 'boxShadow', 'outlineStyle'].map((key) => css(node, key)),
    ]);
  expect(look(true)).toEqual(look(false));
});

test('an image and a field, which have no ::after, draw their lines another way', () => {
  const row = (first, second) => (
    <Stack dividers spacing="medium">
      {first}
      {second}
    </Stack>
  );
  render(row(<img id="a" alt="" />, <input id="b" />));
  render(row(<input id="c" />, <img id="d" alt="" />));
  expect([css(byId('a'), 'borderImageSource'), css(byId('c'), 'outlineStyle')]).toEqual(['none', 'none']);
  expect([css(byId('b'), 'outlineStyle'), css(byId('d'), 'borderImageOutset')]).toEqual(['solid', '8.5px 0px 0px']);
});
