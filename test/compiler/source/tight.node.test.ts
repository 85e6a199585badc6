import { describe, expect, test } from 'vitest';
import { stylesheetFor } from '../stylesheet/build-app.js';
import { appOf, listed, styledIn } from './styled.js';

const tight = { prune: 'tight' };
const conditions = { icons: '& > svg', busy: '&[data-busy]', short: '@media (height < 40em)' };
const kept = (code, files?, config = {}) => styledIn(appOf(code, files), { conditions, ...config }, tight);

/** The prefixes under which a prop has rules. */
const prefixes = (names, prop) => [
  ...new Set(names.flatMap((name) => new RegExp(`^(?:(\\w+)_)?${prop}-`).exec(name)?.[1] ?? [])),
];

const inPackage = (text) => ({
  'node_modules/charts/package.json': { name: 'charts', type: 'module', main: 'index.js' },
  'node_modules/charts/index.js': text,
});

describe('an unknown value keeps its scale', () => {
  test.each([
    ['<Box padding={row.space} />', ''],
    ['<Box padding={{ base: row.space, tablet: row.wide }} />', 't'],
    ['<Box padding={{ base: u }} color={{ hover: u }} />', ''],
    ['const onHover = (value) => ({ base: value, hover: value }); <Box padding={onHover(u)} />', 'h'],
    ['const when = { desktop: "small" }; use(when); <Box padding={u} />', 'd'],
    ['const wider = (size) => ({ base: "none", tablet: size }); <Box gap={wider(u)} padding={u} />', ''],
    ['<Box className={clsx({ wide: u })} padding={u} />', ''],
    ['useReducer(step, { open: false, disabled: true, busy: u }); <Box padding={u} />', ''],
    ['export const options = (p, m) => ({ padding: p, margin: m })', ''],
  ])('in %s, and under the conditions "%s"', async (code, expected) => {
    const names = await kept(code);
    expect(names).toEqual(expect.arrayContaining(['padding-small', 'padding-xlarge']));
    expect(prefixes(names, 'padding')).toEqual(listed(expected));
  });
});

test.each([
  [
    'a computed key, and strings that are names of props',
    'export const index = (rows) => rows.map((row) => ({ [row.id]: row })), sides = ["top", "left", "color"]',
  ],
  ['prose', '', { 'docs/notes.md': 'The <Legend> keeps its color, padding and gap. It is small, or in the accent.' }],
  ['a package with unknown values', 'import "charts"', inPackage('export const f = (a) => ({ width: a, color: a.b })')],
  [
    'a package with words that are tokens',
    'import "charts"',
    inPackage('export const f = (a) => ({ padding: a, open: 1 }), sizes = ["small", "large"]'),
  ],
])('%s adds nothing', async (_, code, files?) => {
  expect(await kept(`${code};<Box margin="none" />`, files)).toEqual(['margin-none']);
});

test('a package adds a prop that it writes beside a token', async () => {
  const files = inPackage('export const look = { background: "accent", padding: { hover: "small" } }');
  expect(await kept('import "charts"', files)).toEqual(
    expect.arrayContaining(['background-accent', 'h_padding-small']),
  );
});

test("a condition of the project's that nothing uses costs nothing", async () => {
  const files = appOf('<Box padding={u} color={u} />');
  expect(await stylesheetFor(files, { conditions }, tight)).toBe(await stylesheetFor(files, {}, tight));
});

test('`keep` brings back a condition that comes from data', async () => {
  const names = await kept('<Box {...row.look} />', {}, { keep: ['padding', 'icons', 'hover'] });
  expect(prefixes(names, 'padding')).toEqual(expect.arrayContaining(['h', 'icons']));
});

test('an import that leads nowhere is Sheer only if Sheer exports all that is taken from it', async () => {
  const hasCard = async (code, files?) =>
    (await stylesheetFor({ 'a.jsx': code, ...files }, undefined, tight)).includes('.sh-Card{');
  const mixed = 'import { Card, Carousel } from "@ui"; <Card><Carousel /></Card>';
  expect(await hasCard('import { Card, Text } from "@ui"; <Card><Text /></Card>')).toBe(true);
  expect(await hasCard(mixed)).toBe(false);
  expect(await hasCard(mixed, { 'ui.js': 'export * from "sheer-ui"; export const Carousel = () => null;' })).toBe(true);
});

describe.each([true, 'tight'])('with prune: %s, a rule is kept for', (prune) => {
  test.each([
    [
      'a row that is spread on a component that hands on its tone',
      'const Status = ({ tone }) => <Badge tone={tone} />; <Status {...row} />',
      'Badge_tone-critical',
    ],
    [
      'a helper that puts each style under a condition',
      `const onHover = (styles) => Object.fromEntries(Object.entries(styles).map(([name, value]) => [name, { hover: value }]));
      <Box {...onHover({ color: 'accent' })} />`,
      'h_color-accent',
    ],
    [
      'a helper that does so in a loop',
      `function at(styles) { const all = {}; for (const name in styles) all[name] = { tablet: styles[name] }; return all; }
      <Box {...at({ gap: 'large' })} />`,
      't_gap-large',
    ],
    [
      'a helper that gets the styles from a prop',
      `const onHover = (styles) => mapValues(styles, (value) => ({ hover: value }));
      const Tile = (props) => <Box {...onHover(props.hovered)} />; <Tile hovered={{ color: 'accent' }} />`,
      'h_color-accent',
    ],
    [
      'an object of conditions that is given to a helper',
      'const look = (size) => ({ padding: size }); <Box {...look({ hover: "small" })} />',
      'h_padding-small',
    ],
    [
      "a helper that maps each value of a caller's object of breakpoints",
      `const toSpace = (steps) => mapValues(steps, (step) => spaces[step]);
      const Row = ({ space }) => <Box gap={toSpace(space)} />; <Row space={{ base: 1, desktop: 'lg' }} />`,
      'd_gap-large',
    ],
    [
      'the same, where the last of many callers gives one by name',
      `const Row = ({ space }) => <Box gap={mapValues(space, toSpace)} />;
      ${Array.from({ length: 40 }, (_, at) => `const one${at} = ${at}; <Row space={one${at}} />;`).join('')}
      const last = { base: 1, desktop: 2 }; <Row space={last} />`,
      'd_gap-large',
    ],
    [
      'a method that builds an object of breakpoints',
      'class Sizes { of(size) { return { base: "none", wide: size }; } } const all = new Sizes(); <Box gap={all.of(u)} />',
      'w_gap-large',
    ],
    [
      'an object of breakpoints with an unknown value, that goes through a context',
      '<Space.Provider value={{ base: "small", tablet: u }}><Box gap={useContext(Space)} /></Space.Provider>',
      't_gap-large',
    ],
    [
      'a prop that is assigned on an object called "style"',
      'const block = { style: {} }; block.style.padding = "xlarge"; <Box {...block.style} />',
      'padding-xlarge',
    ],
  ])('%s', async (_, code, name) => expect(await styledIn(appOf(code), undefined, { prune })).toContain(name));
});
