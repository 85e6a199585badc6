import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stylesheetFor } from '../stylesheet/build-app.js';
import { appOf, styled } from './styled.js';

const tokens = { color: { 37: '#001', 'ocean.deep': '#002', 'ocean.pale': '#003', statusLate: '#004' } };
const themes = { sea: { color: { accent: '#005' } }, land: { color: { accent: '#006' } } };

const build = (code, files = {}, config = {}) => stylesheetFor(appOf(code, files), { tokens, themes, ...config });

test.each([
  ['<Box padding="small" margin="large" />', 'padding-small margin-large'],
  ['<Box padding={{ base: "small", hover: u ? "large" : undefined }} />', 'padding-small h_padding-large'],
  ['<Box background={`ocean.${u}`} />', 'background-ocean_deep background-ocean_pale'],
  ['<Box background={String(35 + 2)} width={`[${u}px]`} />', 'width-_ background-37'],
  ['const W = ({ padding, ...p }) => <Box padding={padding} gap={p.gap} />; <W padding="small" />', 'padding-small'],
  ['<Box {...{ [u ? "top" : "bottom"]: "small" }} />', 'top-small bottom-small'],
  ['<Box style={{ width: u, display: "flex" }}><svg width={u} color={u} /></Box>', ''],
  ['<Text><Badge size="small" /></Text>', 'Badge_size-small'],
  ['<Box as={Text} size="small" />', 'fontSize-small'],
  ['<Stack spacing={["small", "large"]} />', 'gap2-small gap2-large gap3-large gapBefore-small gapBefore-large'],
  ['<Box paddingTop="small" asChild><Box padding="large" /></Box>', 'padding-large paddingTop-small'],
  ['<Box paddingTop="small" padding={{ wide: "large" }} />', 'w_padding-large paddingTop-small w_paddingTop-large'],
  ['<p className="sh-t_gap-small" />', 't_gap-small'],
])('%s keeps just what it can use', async (code, expected) => {
  expect(new Set(styled(await build(code)))).toEqual(new Set(expected.match(/\S+/g)));
});

const fromPackage = (files) => ({
  'node_modules/looks/package.json': { name: 'looks', type: 'module', main: 'index.js' },
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/${name}`, text])),
});

describe('a class keeps its rule through', () => {
  test.each([
    ['a value from data', '<Box background={row.fill} />'],
    ['a key of the same name in data', 'rows.map((row) => <Box background={row.background} />)'],
    ['a capitalised word', '<Box background={`status${u[0].toUpperCase()}${u.slice(1)}`} />'],
    ['a key that is passed in', 'const set = (key, value) => ({ [key]: value }); <Box {...set("background", u)} />'],
    [
      'a component of the app',
      'createComponent({ styleKeys: ["fill"], styles: ({ fill }) => ({ background: fill }) })',
    ],
    ['a very long sum', `<Box background={${'u + '.repeat(1500)}u} />`],
    ['JSON', '', { 'src/a.json': [{ look: { background: 'statusLate' } }] }],
    ['YAML', '', { 'src/a.yaml': 'background: statusLate' }],
    [
      'MDX, with a value from a script',
      'export const fill = "statusLate"',
      { 'src/a.mdx': '<Box background={fill} />' },
    ],
    ['a script that does not parse', '<Box background="statusLate" '],
    ['a glob', 'import.meta.glob("../.content/*.json")', { '.content/a.json': { background: 'statusLate' } }],
    [
      'a computed import',
      'import(`../.parts/${u}.js`)',
      { '.parts/a.js': 'export default { background: "statusLate" }' },
    ],
    [
      'a path of tsconfig',
      'import "~/a"',
      {
        'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./.parts/*'] } } },
        '.parts/a.ts': 'export default { background: "statusLate" }',
      },
    ],
    ['a package', 'import "looks"', fromPackage({ 'looks/index.js': 'export const look={background:"statusLate"}' })],
    [
      'an import with a comment, in a package',
      'import "looks"',
      fromPackage({
        'looks/index.js': 'export const load = () => import(/* webpackChunkName: "a" */ /* b */ "./late.js");',
        'looks/late.js': 'export const look = { background: "statusLate" };',
      }),
    ],
    [
      'an import in backticks, in a package',
      'import "looks"',
      fromPackage({
        'looks/index.js': 'export const load=()=>import(`./late.js`);',
        'looks/late.js': 'export const look={background:`statusLate`};',
      }),
    ],
    [
      'an import with a comment, in MDX',
      '',
      {
        'src/a.mdx': 'export const load = () => import(\n// for later\n"../.parts/a.js")',
        '.parts/a.js': 'export default { background: "statusLate" }',
      },
    ],
    [
      'a package that passes another on',
      'import "looks"',
      fromPackage({
        'looks/index.js': 'export * from "inner";',
        'inner/index.js': 'import { fill } from "./fill.js"; export const look = () => ({ background: fill });',
        'inner/fill.js': 'export const fill = "statusLate";',
      }),
    ],
  ])('%s', async (_, code, files = {}) => expect(styled(await build(code, files))).toContain('background-statusLate'));
});

test('a condition that a prop lacks in the packaged stylesheet is found where the value is not', async () => {
  for (const [code, files] of [
    ['<Box padding={u} />'],
    ['const look = (size) => ({ padding: size }); use(look, { hover: "small" })'],
    ['export const look = (when) => ({ padding: { [when]: "small" } })'],
    ['', { 'src/a.mdx': '<Box padding={{ hover: "small" }} />' }],
    ['export const size = { hover: "small" }', { 'src/a.mdx': '<Box padding={size} />' }],
  ])
    expect(styled(await build(code, files)), code).toContain('h_padding-small');
  expect(styled(await build('use({ padding: u }); <Box color={{ hover: "text" }} />'))).not.toContain(
    'h_padding-small',
  );
});

test('a variable has a value if it can be read, and else not', async () => {
  const has = async (code, files?) => (await build(code, files)).includes('--sheer-color-statusLate:');
  const barrel = { 'src/ui.ts': 'import { vars } from "sheer-ui"; export { vars as theme };' };
  for (const [code, files] of [
    ['vars.color.statusLate'],
    ['const { color } = vars; color[u]'],
    ['paint(vars)'],
    ['export const { color } = vars'],
    ['import * as ui from "./ui"; ui.theme.color[`status${u}`]', barrel],
    ['const { vars: all } = await import("sheer-ui"); all[u].statusLate'],
    ['`var(--sheer-color-${u})`'],
    ['import "../.a.sss"', { '.a.sss': '.a\n  color: var(--sheer-color-statusLate)' }],
    ['', { 'src/a.scss': '@use "../.b/c";', '.b/_c.scss': '.a { color: var(--sheer-color-status#{$state}) }' }],
    ['', { 'src/a.vue': '<script>import { vars } from "sheer-ui"; const { color } = vars;</script>' }],
  ])
    expect(await has(code, files), code).toBe(true);
  for (const [code, files] of [
    ['vars.color.accent; const statusLate = vars.space[u]'],
    ['import { theme } from "./ui"; const { color } = theme; color[`ocean.${u}`]', barrel],
  ])
    expect(await has(code, files), code).toBe(false);
});

test('a component costs CSS only if it is imported and used', async () => {
  const ui = { 'src/ui.ts': 'export * from "sheer-ui"; export * from "sheer-ui/menu";' };
  const components = async (code) =>
    ['Card', 'Button', 'Menu', 'Table'].filter(
      (
        (css) => (name) =>
          css.includes(`.sh-${name}`)
      )(await build(code, ui)),
    );
  expect(await components('const Table = () => "Card Button"; <Table />')).toEqual([]);
  expect(await components('import { Card as Panel } from "./ui"; <Panel />')).toEqual(['Card']);
  expect(await components('import * as ui from "./ui"; <ui.Menu />')).toEqual(['Menu']);
  expect(await components('import { Toggle } from "sheer-ui/toggle"; <Toggle />')).toEqual(['Button']);
  expect(await components('const { cardProps } = require("sheer-ui"); cardProps()')).toEqual(['Card']);
  for (const comment of ['/* webpackChunkName: "ui" */', '// for later\n'])
    expect(await components(`const { Table } = await import(${comment} "sheer-ui"); <Table />`)).toEqual(['Table']);
  expect(await components('import * as all from "sheer-ui"; all[u]')).toEqual(['Card', 'Button', 'Table']);
  expect(await components('show(await import(/* all */ "sheer-ui")); <Broken')).toEqual(
    expect.arrayContaining(['Card', 'Table']),
  );
  expect(await components('import("./ui").then(show)')).toEqual(['Card', 'Button', 'Menu', 'Table']);
});

test('Sheer is known under other names', async () => {
  const files = {
    'node_modules/ui/package.json': {
      name: 'sheer-ui',
      exports: { '.': './dist/index.js', './menu': './dist/menu.js' },
    },
    'node_modules/ui/dist/index.js': '',
    'node_modules/ui/dist/menu.js': '',
    'node_modules/other/index.js': '',
    'tsconfig.json': { compilerOptions: { paths: { '@ui': [resolve('dist/index.js')] } } },
  };
  const hasCard = async (code, name = 'a.jsx') =>
    (await stylesheetFor({ ...files, [name]: code })).includes('.sh-Card{');
  for (const source of ['ui', '@ui', resolve('dist/index.js'), '@known/to-the-bundler-alone'])
    expect(await hasCard(`import { Card } from "${source}"; <Card />`), source).toBe(true);
  expect(await hasCard('require("ui").cardProps()')).toBe(true);
  expect(await hasCard('import { cardProps } from "@ui"', 'a.mdx')).toBe(true);
  expect(await hasCard('import * as all from "ui/menu"; show(all)')).toBe(false);
  expect(await hasCard('import { Card } from "other"; <Card />')).toBe(false);
});

test('a theme stays if it can be chosen', async () => {
  const kept = async (code, config?) => (await build(code, {}, config)).match(/(?<=theme~=")\w+(?="\]\{)/g) ?? [];
  const text = '<Text color="accent" />;';
  expect(await kept(`${text} <Theme name="sea"><Box name={u} /></Theme>`)).toEqual(['sea']);
  expect(await kept(`${text} <Theme name={[u && "land"]} />`)).toEqual(['land']);
  expect(await kept(`${text} const W = ({ name }) => <Theme name={name} />`)).toEqual(['sea', 'land']);
  expect(await kept(`${text} const props = { name: u }; <Theme {...props} />`)).toEqual(['sea', 'land']);
  expect(await kept(`${text} document.body.dataset.sheerTheme = u`)).toEqual(['sea', 'land']);
  expect(await kept(text, { keep: ['land'] })).toEqual(['land']);
  expect(await kept(text)).toEqual([]);
});

test('`keep` takes props, tokens, conditions, variants and components', async () => {
  const kept = async (keep) =>
    styled(
      await stylesheetFor(
        { 'a.jsx': 'import { Badge } from "sheer-ui"; <Badge color="text" {...u} />' },
        `{ tokens: ${JSON.stringify(tokens)}, keep: ${keep} }`,
      ),
    );
  expect(await kept('["background"]')).toEqual(expect.arrayContaining(['background-37', 'h_background-_']));
  expect(await kept('[/^ocean/]')).toEqual(expect.arrayContaining(['color-ocean_deep', 'h_color-ocean_pale']));
  const oneToken = await kept('["statusLate"]');
  expect(oneToken).toContain('color-statusLate');
  expect(oneToken).not.toContain('color-37');
  expect(await kept('["tablet"]')).toEqual(['color-text', 't_color-text']);
  expect(await kept('["tone"]')).toContain('Badge_tone-critical');
  expect(await kept('["Card"]')).toContain('Card_variant-raised');
});
