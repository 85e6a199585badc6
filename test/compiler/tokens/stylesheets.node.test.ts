import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readProject } from '../../../src/compiler/tokens/project.js';
import { scratch } from '../../support/scratch.js';
import { color, read } from './read.js';

const readCss = (css, config?) => read({ 'theme.css': css }, config);
const inkOf = async (css) => (await readCss(css)).own.color.ink;
/** With the lines that the summary broke joined again. */
const said = ({ summary }) => summary.replace(/\s+/g, ' ');
const inModes = { light: '#111111', dark: '#eeeeee' };

describe('where a property counts', () => {
  test.each([
    ':root { INK }',
    ':host { INK }',
    'HTML { INK }',
    'body { INK }',
    ':where(html) { INK }',
    ':root, .card { INK }',
    '@layer base { :root { INK } }',
    '@media screen { :root { INK } }',
    '@supports (color: oklch(0 0 0)) { :root { INK } }',
    '@theme { INK }',
    '@theme inline static { INK }',
    ':root {\r\n\u00a0\u00a0INK /* pasted */ }',
  ])('%j is the whole page', async (css) => {
    expect(await inkOf(css.replace('INK', '--ink: #111;'))).toBe('#111111');
  });

  test.each([
    '.dark { INK }',
    '.dark, .dark-theme { INK }',
    'html.dark body { INK }',
    ':root:is(.theme-dark) { INK }',
    ':host(.darkMode) { INK }',
    '[data-theme="dark"] { INK }',
    ':root[data-bs-theme=dark] { INK }',
    '[data-color-scheme=Dark] { INK }',
    '@media (prefers-color-scheme: dark) { :root { INK } }',
    '@media screen and (prefers-color-scheme:dark) { :root:not(.light) { INK } }',
    '@media not (prefers-color-scheme: light) { :root:not([data-theme]) { INK } }',
    '@custom-media --night (prefers-color-scheme: dark); @media (--night) { :root { INK } }',
    ':root { @media (prefers-color-scheme: dark) { INK } }',
    ':root { &.dark { INK } }',
    ':root { @variant dark { INK } }',
    ':root { --ink: light-dark(#111, rgb(238, 238, 238)) }',
  ])('%j is dark mode', async (css) => {
    expect(await inkOf(`:root, .light { --ink: #111 } ${css.replace('INK', '--ink: #eee;')}`)).toEqual(inModes);
  });

  test('a sheet may be dark first', async () => {
    expect(await inkOf(':root { --ink: #eee } .light { --ink: #111 }')).toEqual(inModes);
  });

  test('any other data-theme, or a class that says theme, is a named theme', async () => {
    const { own, themes } = await readCss(`
      :root { --ink: #111; --text-link: var(--ink) }
      [data-theme=ocean] { --ink: #005 }
      [data-theme=dark] { --ink: #eee }
      .theme-moss { --ink: #050 }
      .dark .theme-moss, [data-theme=moss-dark], [data-theme=sand-dark] { --ink: #afa }`);
    expect(own.color).toEqual({ ink: inModes, 'text-link': '{color-ink}' });
    expect(themes).toEqual({
      ocean: { color: { ink: '#000055' } },
      moss: { color: { ink: { light: '#005500', dark: '#aaffaa' } } },
      'sand-dark': { color: { ink: '#aaffaa' } },
    });
  });

  test('with only named themes, the config chooses the default', async () => {
    const css = '[data-theme=a] { --ink: #111 } [data-theme=b] { --ink: #222 }';
    expect(await inkOf(css)).toBe('#111111');
    expect((await readCss(css, { defaultThemes: ['b'] })).own.color.ink).toBe('#222222');
  });
});

test.each([
  ['the later', ':root { LOSES } :root { WINS }'],
  ['the more specific', ':root { WINS } html { LOSES } :where(:root) { LOSES }'],
  ['an important one', ':root { --ink: #111 !important } :root:root { LOSES }'],
  ['one in no layer', 'html { WINS } @layer base { :root { LOSES } }'],
  ['the later layer', '@layer a, b; @layer b { html { WINS } } @layer a { :root { LOSES } }'],
  ['a layer over its own', '@layer a { :root { WINS } @layer b { :root { LOSES } } }'],
  ['an important one in a layer', '@layer a { :root { --ink: #111 !important } } :root { --ink: red !important }'],
  ['a rule over @theme', '@layer base { :root { WINS } } @theme { LOSES }'],
  ['@theme over its default', '@theme { WINS } @theme default { LOSES }'],
  ['a value over its own name', ':root { WINS } :root { --ink: var(--ink) }'],
  ['a later root over a list with .light', ':root, .light { LOSES } :root { WINS }'],
  ['a later root over a dark query', '@media (prefers-color-scheme: dark) { :root { LOSES } } :root { WINS }'],
])('in the cascade, %s wins', async (_, css) => {
  expect(await inkOf(css.replaceAll('WINS', '--ink: #111;').replaceAll('LOSES', '--ink: red;'))).toBe('#111111');
});

describe('values', () => {
  test('a whole var() is an alias, and any other is filled in for each mode', async () => {
    const { own } = await readCss(`
      :root {
        --hue: 0; --tint: var(--hue) 100% 50%; --paper: 255 255 255; --radius: 8px; --sky: 0.7 0.1 240;
        --link: hsl(var(--tint));
        --veil: hsl(var(--tint) / calc(25% * 2));
        --spare: var(--night, var(--link));
        --mixed: color-mix(in srgb, var(--link), white);
        --radius-sm: calc(var(--radius) - 4px);
        --space-fluid: min(1rem, 20px);
      }
      .dark { --hue: 240; --night: #000 }`);
    expect(own.color).toEqual({
      tint: { light: '#ff0000', dark: '#0000ff' },
      paper: '#ffffff',
      sky: 'oklch(0.7 0.1 240)',
      link: '{color-tint}',
      veil: { light: '#ff000080', dark: '#0000ff80' },
      spare: { light: '{color-link}', dark: '{color-night}' },
      mixed: {
        light: 'color-mix(in srgb, hsl(0 100% 50%), white)',
        dark: 'color-mix(in srgb, hsl(240 100% 50%), white)',
      },
      night: '#000000',
    });
    expect(own.radius).toEqual({ radius: '8px', sm: 'calc(8px - 4px)' });
    expect(own.space).toEqual({ fluid: 'calc(min(1rem, 20px))' });
  });

  test("a variable of the app's stays one, and a font does without it", async () => {
    const project = await readCss(`@theme inline {
      --font-sans: var(--font-sans); --font-mono: var(--font-geist), Menlo; --ink: var(--tenant, #111); }`);
    expect(project.own).toEqual({
      color: { ink: 'var(--tenant, #111)' },
      fontFamily: { sans: 'var(--font-sans, system-ui)', mono: 'var(--font-geist, monospace), Menlo' },
    });
    expect(said(project)).toContain('No stylesheet gives --font-sans, --font-geist, --tenant a value');
  });

  test("Tailwind's namespaces are scales", async () => {
    const { own } = await readCss(`
      @theme default { --color-red-500: #f00; --font-serif: Georgia; --font-weight-black: 900; --radius-xs: 2px }
      @theme {
        --color-*: initial; --font-*: initial; --radius-xs: initial;
        --color-moss-500: #050; --color-haze: --alpha(var(--color-moss-500) / 50%);
        --text-xl: 1.25rem; --text-xl--line-height: calc(1.75 / 1.25);
        --spacing: 0.25rem; --spacing-1\\.5: 7px; --container-sm: --spacing(96);
        --tracking-loose: 0.1em; --ease-snap: cubic-bezier(0, 0, 0, 1);
        --shadow-sm: 0 1px #000; --drop-shadow-sm: 0 2px #000;
      }`);
    expect(own).toEqual({
      color: { 'moss-500': '#005500', haze: 'color-mix(in oklab, #050 50%, transparent)' },
      fontWeight: { black: '900' },
      fontSize: { xl: '1.25rem' },
      lineHeight: { xl: '1.4' },
      space: expect.objectContaining({ 4: 'calc(0.25rem * 4)', 1.5: '7px' }),
      size: { sm: 'calc(0.25rem * 96)' },
      letterSpacing: { loose: '0.1em' },
      easing: { snap: 'cubic-bezier(0, 0, 0, 1)' },
      shadow: { sm: '0 1px #000', 'drop-shadow-sm': '0 2px #000' },
    });
  });
});

describe('a shadcn theme', () => {
  const names = 'background foreground card primary primary-foreground accent muted border input ring destructive';
  const block = (write) =>
    names
      .split(' ')
      .map((name, index) => `--${name}: ${write(index * 5)};`)
      .join('');
  const channels = `@tailwind base; @layer base {
    :root { ${block((level) => `0 0% ${level}%`)} --radius: 0.5rem }
    .dark { ${block((level) => `0 0% ${100 - level}%`)} }
    * { @apply border-border; } }`;
  const whole = `@custom-variant dark (&:is(.dark *));
    @theme inline { ${names.replace(/\S+/g, '--color-$&: var(--$&);')} --font-sans: var(--font-sans) }
    :root { ${block((level) => `hsl(0 0% ${level}%)`)} --radius: 0.5rem; --font-sans: Lato, sans-serif }
    .dark { ${block((level) => `hsl(0 0% ${100 - level}%)`)} }`;

  test.each([
    ['channels', channels],
    ['whole colours', whole],
  ])('of %s gives its roles to the components, and keeps its own accent apart', async (_, css) => {
    const project = await readCss(css);
    expect(project.sources[0].format).toBe('shadcn theme');
    expect(project.own.color).toMatchObject({
      primary: { light: '#262626', dark: '#d9d9d9' },
      'shadcn-accent': { light: '#404040', dark: '#bfbfbf' },
      border: { light: '#595959', dark: '#a6a6a6' },
      accent: '{color-primary}',
      onAccent: '{color-primary-foreground}',
      canvas: '{color-background}',
      text: '{color-foreground}',
      surface: '{color-card}',
      surfaceMuted: '{color-muted}',
      borderStrong: '{color-input}',
      focus: '{color-ring}',
      critical: '{color-destructive}',
    });
    // Five are roles that shadcn lacks, such as `accentText`.
    expect(project.names.color).toHaveLength(25);
    expect(project.own.radius.medium).toBe('clamp(0px, 0.5rem - 2px, 24px)');
    expect(said(project)).toMatch(/accent from --primary, .* its accent is "shadcn-accent"/);
  });

  test('gives no text of the same red as its fill', async () => {
    const colorsWith = async (value) =>
      (await readCss(`${whole} :root { --destructive-foreground: ${value} }`)).own.color;
    expect((await colorsWith('white')).onCritical).toBe('{color-destructive-foreground}');
    expect((await colorsWith('var(--destructive)')).onCritical).toBe('#171717');
  });

  test.each(['0rem', '3rem'])('reaches the components with a radius of %s', async (radius) => {
    expect((await readCss(`${whole} :root { --radius: ${radius} }`)).set.standIns).toEqual([]);
  });

  test("keeps a named theme's font to that theme", async () => {
    const { own, themes } = await readCss(`${channels} .theme-mono { --font-sans: Menlo }`);
    expect(own.fontFamily.body).toMatch(/^Inter/);
    expect(themes.mono.fontFamily.body).toBe('{fontFamily-sans}');
  });

  test('is not any sheet with a primary', async () => {
    const { own } = await readCss(':root { --primary: #111; --background: #fff; --accent: #00f }');
    expect(own.color).toEqual({ primary: '#111111', background: '#ffffff', accent: '#0000ff' });
  });
});

describe('files', () => {
  const json = { ink: color('#222') };
  const css = ':root { --ink: #111; --paper: #fff }';
  const colorsFrom = async (files, ...sources) =>
    (await readProject({ root: scratch(files), sources, onInput: () => {} })).names.color;

  test('a stylesheet beside other token files is read only if it is named', async () => {
    const files = { 'tokens/a.json': json, 'tokens/variables.css': ':root { --paper: #fff }', 'tokens/bad.css': '{' };
    for (const pattern of ['tokens', 'tokens/*', 'tokens/*.{json,css}'])
      expect(await colorsFrom(files, pattern)).toEqual(['ink']);
    expect(await colorsFrom(files, 'tokens', 'tokens/variables.css')).toEqual(['ink', 'paper']);
    expect(said(await read({ 'a.json': json, 'a.css': css }))).toContain(
      'a.css: a stylesheet beside other token files',
    );
  });

  test("a folder's stylesheets are read where nothing else has tokens, but never Sheer's own", async () => {
    const output = ':where(:root,:host){--sheer-light:initial;--other:red}';
    const files = { 'a/styles.css': css, 'a/components.json': { style: 'new-york' }, 'a/out/styles.css': output };
    expect(await colorsFrom(files, 'a')).toEqual(['ink', 'paper']);
    await expect(colorsFrom(files, 'a/out/styles.css')).rejects.toThrow('Sheer wrote this stylesheet');
  });

  test.each([':root { INK }', '.dark { INK }', '@media (prefers-color-scheme: dark) { :root { INK } }'])(
    'dark.css with %j wins in that mode, though it comes first',
    async (dark) => {
      const { own } = await read({ 'dark.css': dark.replace('INK', '--ink: #eee'), 'light.css': css });
      expect(own.color.ink).toEqual(inModes);
    },
  );

  test('an imported file is read in its place, and the summary says which file won', async () => {
    const project = await read({
      'a.css': '@import "./z.css"; :root { --ink: #222 }',
      'z.css': `@import url(a.css); ${css}`,
    });
    expect(project.own.color).toEqual({ ink: '#222222', paper: '#ffffff' });
    expect(said(project)).toContain('--ink. a.css beats z.css');
  });

  test('a package supplies values, and its tokens only to a sheet that has none', async () => {
    const palette = {
      'node_modules/palette/package.json': { exports: { '.': { style: './all.css', default: './index.js' } } },
      'node_modules/palette/all.css': '@theme default { --color-moss: #050; --color-sand: #ffc }',
    };
    const root = scratch({ ...palette, 'a.css': '@import "palette"; :root { --ink: var(--color-moss) }' });
    const inputs = [];
    const { names, set } = await readProject({ root, sources: ['a.css'], onInput: (path) => inputs.push(path) });
    expect([names.color, set.tokens.color.ink]).toEqual([['ink'], '#005500']);
    expect(inputs).toContain(join(root, 'a.css'));
    expect(await colorsFrom({ ...palette, 'a.css': '@import "palette";' }, 'a.css')).toEqual(['moss', 'sand']);
  });
});

test('the summary names all that was not read', async () => {
  const project =
    await readCss(`@import "https://fonts.example/css?family=Lato"; @import "./gone.css"; @import "./sheer/styles.css";
    :root { --ink: #111; --ratio: 16 / 9; --spin: spin 1s; --mix: { a: b }; --off: initial; –pasted: red; --sheer-light-color-text: red }
    .button-dark { --ink: red }
    @supports (color: color(display-p3 1 1 1)) { @media (color-gamut: p3) { :root { --ink: color(display-p3 0 0 0) } } }
    @media (width > 40em) { :root { --gap: 2rem } }`);
  expect(project.own).toEqual({ color: { ink: '#111111' } });
  const parts = [
    '@import "https://fonts.example/css" (line 1): Sheer fetches no URL',
    '@import "./gone.css" (line 1): no such file',
    '--ratio',
    '--spin',
    '--mix',
    '--off',
    '–pasted',
    '--sheer-light-color-text',
    '.button-dark, in theme.css: --ink (line 3)',
    '@media (color-gamut: p3), in theme.css: --ink (line 4)',
    '@media (width > 40em), in theme.css: --gap (line 5)',
  ];
  expect(parts.filter((part) => !said(project).includes(part))).toEqual([]);
  expect(said(project)).not.toContain('styles.css');
});

const doubling = Array.from({ length: 40 }, (_, at) => `--a${at + 1}: var(--a${at}) var(--a${at});`).join('');

test.each([
  ['an open block', '\n:root {\n--ink: red;', /theme\.css: line 2, column 1: this is not valid CSS \(unclosed block\)/],
  [
    'a missing semicolon',
    ':root {\n--a: rgb(0 0 0)\n--b: rgb(1 1 1);\n}',
    /line 2, .*";" is missing after the value of --a/,
  ],
  ['a Sass comment', '\n// Light\n:root { --ink: red }', /line 2, .*"\/\/" starts no comment/],
  ['one in a rule', ':root {\n  // The brand\n  --ink: red }', /line 2, .*"\/\/" starts no comment/],
  ['a circle', ':root {\n--a: var(--b);\n--b: var(--a) }', /theme\.css: --a \(line 2\): .*cycle: --a → --b → --a/],
  ['no tokens', '\n.card { --ink: red }', /no tokens in it\. Sheer did not read \.card \(line 2\)/],
  ['a value that doubles', `:root { --a0: 1px; ${doubling} }`, /its value is over 10,000 characters/],
  ['endless nesting', `:root { --a: ${'calc('.repeat(5000)}1px${')'.repeat(5000)} }`, /line 1: it nests over 64/],
])('%s is an error with its place', async (_, css, message) => {
  await expect(readCss(css)).rejects.toThrow(message);
});
