import { expect, test } from 'vitest';
import { color, length, read, token } from './read.js';

/** One token at each path. */
function tree(paths, leaf) {
  const root = {};
  for (const path of paths) {
    const keys = path.split('.');
    keys.slice(0, -1).reduce((node, key) => (node[key] ??= {}), root)[keys.at(-1)] = leaf;
  }
  return { 'a.json': root };
}

const namesOf = ({ own }) =>
  Object.entries(own)
    .flatMap(([scale, values]) => Object.keys(values).map((name) => `${scale} ${name}`))
    .toSorted();

test.each([
  [
    ['list.gap.snug', 'list.padding.snug'],
    ['space list.gap.snug', 'space list.padding.snug'],
  ],
  [
    ['_size.1', 'size.1'],
    ['size 1', 'size _size.1'],
  ],
  [
    ['space.1', 'spacing.1'],
    ['space space.1', 'space spacing.1'],
  ],
  [['corner-radius-100'], ['radius 100', 'size corner-radius-100']],
  [
    ['fontSizeBase', 'fontSize.base'],
    ['fontSize base', 'fontSize fontSizeBase', 'size fontSizeBase'],
  ],
  [['spacing-small'], ['size spacing-small', 'space spacing-small']],
  [
    ['space.card._', 'space.list.DEFAULT'],
    ['space card', 'space card._', 'space list', 'space list.DEFAULT'],
  ],
  [['@kit.logo'], ['size @kit.logo', 'size logo']],
])('the dimensions %j are %j', async (paths, names) => {
  expect(namesOf(await read(tree(paths, length('1px'))))).toEqual(names);
});

test("a component's colour does not become the page's, and a token that does replace a built-in one is named", async () => {
  const project = await read(tree(['avatar.color.text', 'brand.color.accent'], color('red')));
  expect(namesOf(project)).toEqual(['color accent', 'color avatar.text']);
  expect(project.summary).toContain(
    'replace built-in tokens, and so restyle the components: color accent (from brand.color).',
  );
});

test('a project wins the names of the finer steps, and a size named by its px needs no word', async () => {
  const { own, summary } = await read({
    'a.json': { size: { 16: length('1px') }, type: { mediumPlus: token({ fontSize: 99 }, 'typography') } },
  });
  expect([own.size, own.fontSize, summary]).toEqual([
    { 16: '1px' },
    { mediumPlus: '99px' },
    expect.not.stringContaining('built-in'),
  ]);
});

test('its own mediumPlus font size takes no built-in line height', async () => {
  const { set } = await read({}, { tokens: { fontSize: { mediumPlus: 19 } } });
  expect([set.tokens.fontSize.mediumPlus, set.tokens.lineHeight.mediumPlus]).toEqual(['19px', undefined]);
});

test("the config's groups take only the tokens that suit them, and one that matches nothing is named", async () => {
  const { own, summary } = await read(
    { 'a.json': { sheet: { wide: length('9px'), fill: color('red') } } },
    { groups: { sheet: { scale: 'space', prefix: 's' }, shete: false } },
  );
  expect(own).toEqual({ space: { 's.wide': '9px' }, color: { 'sheet.fill': '#ff0000' } });
  expect(summary).toContain('groups name no token: "shete"');
});

test('a token may have tokens below it', async () => {
  const { own } = await read({ 'a.json': { warn: { ...color('#c60'), soft: token('#fec') } } });
  expect(own.color).toEqual({ warn: '#cc6600', 'warn.soft': '#ffeecc' });
});
