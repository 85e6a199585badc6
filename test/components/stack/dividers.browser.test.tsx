import { Badge, Box, Button, Card, Stack, Text } from 'sheer-ui';
import { Menu, MenuItem, MenuItemCheckbox, MenuProvider } from 'sheer-ui/menu';
import { expect, test } from 'vitest';
import { takeConsole } from '../../support/clean-console.js';
import { addStylesheet, css, setWidth } from '../../support/page.js';
import { byId, render } from '../../support/render.js';
import { isRuled, linesOf, needsRules } from './lines.js';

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
    <Stack dividers spacing={['medium']}>
      {first}
      {second}
    </Stack>
  );
  render(row(<img id="a" alt="" />, <input id="b" />));
  render(row(<input id="c" />, <img id="d" alt="" />));
  expect([css(byId('a'), 'borderImageSource'), css(byId('c'), 'outlineStyle')]).toEqual(['none', 'none']);
  expect([css(byId('b'), 'outlineStyle'), css(byId('d'), 'borderImageOutset')]).toEqual(['solid', '8.5px 0px 0px']);
});

test('right to left, the lines of a column widen neither the Stack nor the page', () => {
  const { element } = render(three({ dir: 'rtl', spacing: 'medium', width: undefined }));
  const page = document.documentElement;
  expect([element.scrollWidth - element.clientWidth, page.scrollWidth - page.clientWidth]).toEqual([0, 0]);
});

const lookOf = (node, pseudo) =>
  ['content', 'position', 'width', 'height', 'borderTopWidth'].map((key) => getComputedStyle(node, pseudo)[key]);

test.each([['medium'], [['medium']], [undefined]])(
  'a part that uses its ::after keeps it, with the spacing %j',
  (spacing) => {
    const menu = (dividers) => (
      <MenuProvider open defaultValues={{ grid: true }}>
        <Menu as={Stack} dividers={dividers} spacing={spacing} autoFocusOnShow={false}>
          <MenuItem>Rename</MenuItem>
          <MenuItemCheckbox name="grid">Grid</MenuItemCheckbox>
          <Button loading>Save</Button>
        </Menu>
      </MenuProvider>
    );
    const [plain, divided] = [false, true].map((dividers) =>
      render(menu(dividers)).container.querySelector('.sh-Menu')!,
    );
    const marks = (stack) => [...stack.children].slice(1).map((child) => lookOf(child, '::after'));
    expect(marks(divided)).toEqual(marks(plain));
    expect(linesOf(divided)).toHaveLength(isRuled(divided) ? 0 : 2);
  },
);

const marked = (props) => (
  <Stack {...props}>
    <Text>a</Text>
    <Text className="marked">b</Text>
  </Stack>
);

test("a child keeps the ::before of the app's own CSS", () => {
  addStylesheet('.marked::before{content:"*"}', 'before');
  const [plain, divided] = [false, true].map((dividers) => render(marked({ dividers })).element);
  expect(lookOf(divided.lastChild, '::before')).toEqual(lookOf(plain.lastChild, '::before'));
  expect(linesOf(divided)).toHaveLength(1);
});

test('and its ::after, where the browser draws the lines', () => {
  needsRules();
  addStylesheet('.marked::after{content:"*"}', 'before');
  const [plain, divided] = [false, true].map((dividers) => render(marked({ dividers, spacing: 'small' })).element);
  expect(lookOf(divided.lastChild, '::after')).toEqual(lookOf(plain.lastChild, '::after'));
  expect(isRuled(divided)).toBe(true);
});

test('elsewhere, it warns that the ::after is taken', async () => {
  addStylesheet('.marked::after{content:"";border:solid}', 'before');
  render(marked({ dividers: true, spacing: ['small'] }));
  const messages: string[] = [];
  await expect.poll(() => messages.push(...takeConsole())).toBe(1);
  expect(messages[0]).toMatch(/take the ::after.*<Box>/);
});
