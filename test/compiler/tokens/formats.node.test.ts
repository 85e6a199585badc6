import { defineConfig, parse } from '@terrazzo/parser';
import { describe, expect, test } from 'vitest';
import { read, token } from './read.js';

const srgb = (components, alpha = 1) => ({ colorSpace: 'srgb', components, alpha });
const px = (value) => ({ value, unit: 'px' });
const color = (value) => token(value, 'color');

describe('DTCG', () => {
  const modern = {
    color: {
      $type: 'color',
      white: token(srgb([1, 1, 1])),
      background: { brand: { $root: token('{color.white}'), hover: token(srgb([0, 0, 1], 0.2)) } },
    },
    size: { space: { $type: 'dimension', 400: token(px(16)), 800: { $value: { $ref: '#/size/space/400/$value' } } } },
    button: { $type: 'dimension', gap: token(px(4)), padding: token(px(8)) },
    chip: { $extends: '{button}', padding: token(px(2)) },
  };

  test('types are inherited, and $root, $ref and $extends are followed', async () => {
    expect((await read({ 'a.json': modern })).own).toEqual({
      color: { white: '#ffffff', 'background.brand': '{color-white}', 'background.brand.hover': '#0000ff33' },
      space: {
        400: '16px',
        800: '{space-400}',
        'button.gap': '4px',
        'button.padding': '8px',
        'chip.gap': '4px',
        'chip.padding': '2px',
      },
    });
  });

  test("the lengths agree with Terrazzo's parser", async () => {
    const filename = new URL('file:///a.json');
    const { tokens } = await parse([{ filename, src: JSON.stringify(modern) }], {
      config: defineConfig({}, { cwd: filename }),
      skipLint: true,
    });
    const theirs = Object.values(tokens)
      .filter(({ $type }) => $type === 'dimension')
      .map(({ id, $value }) => [id.replace('size.space.', ''), `${$value.value}${$value.unit}`]);
    const { space } = (await read({ 'a.json': modern })).own;
    expect({ ...space, 800: space[400] }).toEqual(Object.fromEntries(theirs));
  });

  test('strings and objects give the same CSS', async () => {
    const set = (white, half, gap) => ({
      'a.json': { white: color(white), half: color(half), space: { m: token(gap, 'dimension') } },
    });
    expect((await read(set('#FFF', 'rgba(255, 0, 0, 0.6)', '16px'))).own).toEqual(
      (await read(set(srgb([1, 1, 1]), srgb([1, 0, 0], 0.6), px(16)))).own,
    );
  });

  test('wide colours keep their space', async () => {
    const { own } = await read({
      'a.json': {
        a: color({ colorSpace: 'oklch', components: [0.7, 0.3, 330] }),
        b: color({ colorSpace: 'display-p3', components: [1, 0, 0], alpha: 0.5 }),
        c: color({ colorSpace: 'hsl', components: [120, 100, 50] }),
      },
    });
    expect(own.color).toEqual({ a: 'oklch(0.7 0.3 330)', b: 'color(display-p3 1 0 0 / 0.5)', c: '#00ff00' });
  });

  test('typography and shadows', async () => {
    const layer = { offsetX: px(0), offsetY: '1px', blur: px(2), spread: px(0), color: '{ink}' };
    const { own } = await read({
      'a.json': {
        ink: color('#000'),
        font: { sans: token(['Open Sans', 'sans-serif'], 'fontFamily') },
        shadow: { low: token([layer, { ...layer, inset: true }], 'shadow') },
        typography: {
          title: token(
            {
              fontFamily: '{font.sans}',
              fontSize: px(32),
              fontWeight: 'semi-bold',
              lineHeight: 1.2,
              letterSpacing: px(-1),
            },
            'typography',
          ),
        },
      },
    });
    expect(own).toMatchObject({
      shadow: { low: '0px 1px 2px 0px #000000, inset 0px 1px 2px 0px #000000' },
      font: { title: '600 32px/1.2 "Open Sans", sans-serif' },
      fontFamily: { sans: '"Open Sans", sans-serif' },
      fontSize: { title: '32px' },
      letterSpacing: { title: '-1px' },
    });
  });

  test('a resolver orders sets, and its contexts become modes and themes', async () => {
    const { own, themes } = await read({
      'x.resolver.json': {
        resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/brand' }, { $ref: '#/modifiers/theme' }],
        sets: { base: { sources: [{ $ref: 'parts/base.json' }, { gray: color('#999') }] } },
        modifiers: {
          brand: { default: 'house', contexts: { ocean: [{ brand: color('#00f') }], house: [] } },
          theme: { contexts: { dark: [{ text: color('{gray}') }], light: [{ text: color('{brand}') }] } },
        },
      },
      'parts/base.json': { gray: color('#888'), brand: color('#f00') },
    });
    expect(own.color).toEqual({
      gray: '#999999',
      brand: '#ff0000',
      text: { light: '{color-brand}', dark: '{color-gray}' },
    });
    expect(themes).toEqual({ house: {}, ocean: { color: { brand: '#0000ff' } } });
  });

  test.each([
    ['light.json', 'dark.json'],
    ['theme-light.tokens.json', 'colors.Dark.json'],
    ['light/colors.json', 'dark/colors.json'],
    ['colors.json', 'darkMode.json'],
  ])('%s and %s are the modes, with aliases across files', async (light, dark) => {
    const { own, themes } = await read({
      'global.json': { Global: { Color: { White: color('#fff') } } },
      [light]: { back: color('{Global.Color.White}') },
      [dark]: { back: color('#000'), glow: color('#111') },
    });
    expect([own.color, themes]).toEqual([
      { White: '#ffffff', back: { light: '{color-White}', dark: '#000000' }, glow: '#111111' },
      {},
    ]);
  });
});

describe('Tokens Studio', () => {
  const old = (value, type) => ({ value, type });
  const core = {
    base: old('4', 'spacing'),
    spacing: {
      sum: old('{base} + 1', 'spacing'),
      wide: old('{spacing.sum} * 2', 'spacing'),
      pair: old('{base} {base} * 2', 'spacing'),
    },
    black: old('#000', 'color'),
  };
  const sets = { core, light: { ink: old('{black}', 'color') }, dark: { ink: old('rgba({black}, 0.2)', 'color') } };
  const expected = {
    space: { base: '4px', sum: '5px', wide: '10px', pair: '4px 8px' },
    color: { black: '#000000', ink: { light: '{color-black}', dark: '#00000033' } },
  };

  test('one file with the old keys, sets, arithmetic and an alias with alpha', async () => {
    expect((await read({ 'tokens.json': sets })).own).toEqual(expected);
  });

  test('a folder with themes, in the order of its metadata', async () => {
    const theme = (name, group, ...enabled) => ({
      name,
      group,
      selectedTokenSets: Object.fromEntries(enabled.map((set) => [set, 'enabled'])),
    });
    const { own, themes } = await read({
      '$metadata.json': { tokenSetOrder: ['z', 'core', 'mode/a', 'mode/b', 'compact'] },
      '$themes.json': [
        theme('Light', 'mode', 'core', 'z', 'mode/a'),
        theme('Dark', 'mode', 'core', 'z', 'mode/b'),
        theme('Default', 'density'),
        theme('Compact', 'density', 'compact'),
      ],
      'z.json': { base: old('100', 'spacing') },
      'core.json': core,
      'mode/a.json': sets.light,
      'mode/b.json': sets.dark,
      'compact.json': { base: old('2', 'spacing') },
    });
    expect(own).toEqual(expected);
    expect(themes).toEqual({ Compact: { space: { base: '2px', sum: '3px', wide: '6px', pair: '2px 4px' } } });
  });

  test.each([
    ['fontSizes', 'roundTo(16 * 1.25^5)', '49px'],
    ['spacing', '(1rem + 8px) / 2', '12px'],
    ['spacing', '0 -4 2 - 1', '0px -4px 1px'],
    ['spacing', '-2^2', '-4px'],
    ['spacing', 'min(1rem, 2vw)', 'min(1rem, 2vw)'],
    ['sizing', '0.1 + 0.2', '0.3px'],
    ['opacity', '10%', '0.1'],
    ['lineHeights', '140%', '1.4'],
    ['lineHeights', '24', '24px'],
    ['lineHeights', 'AUTO', 'normal'],
    ['letterSpacing', '-5%', '-0.05em'],
    ['fontWeights', 'Semi Bold', '600'],
    ['fontFamilies', "Bob's Sans, serif", `"Bob's Sans", serif`],
    [
      'boxShadow',
      { x: 1, y: '2', blur: 3, spread: 0, color: '#000', type: 'innerShadow' },
      'inset 1px 2px 3px 0px #000000',
    ],
  ])('%s %j is %s', async (type, value, css) => {
    expect(Object.values((await read({ 'a.json': { x: old(value, type) } })).own)).toEqual([{ x: css }]);
  });

  test.each([
    ['alpha', '#ff000080'],
    ['lighten', '#ff8080'],
    ['darken', '#800000'],
    ['mix', '#800080'],
  ])('the %s modifier', async (type, css) => {
    const $extensions = { 'studio.tokens': { modify: { type, value: '0.5', space: 'srgb', color: '#00f' } } };
    expect((await read({ 'a.json': { red: color('#f00'), x: { ...color('{red}'), $extensions } } })).own.color.x).toBe(
      css,
    );
  });
});

test("Figma's export: scopes and file names choose scales, and modes that are not light or dark are themes", async () => {
  const number = (value, scope = 'ALL_SCOPES') => ({
    ...token(value, 'number'),
    $extensions: { 'com.figma.scopes': [scope] },
  });
  const mode = (name) => ({ $extensions: { 'com.figma.modeName': name } });
  const { own, themes } = await read({
    'Spacing.json': { Small: number(16), ...mode('Default') },
    'Spacing 2.json': { Small: number(8), ...mode('Dense') },
    'Misc.json': {
      Round: number(4, 'CORNER_RADIUS'),
      Dim: number(40, 'OPACITY'),
      Weight: { Bold: number(700) },
      'Z-index': { Top: number(9) },
      ...mode('Baseline'),
    },
    'A.json': { Ink: color('#000'), ...mode('Light') },
    'B.json': { Ink: color('#fff'), ...mode('Dark') },
  });
  expect(own).toEqual({
    space: { Small: '16px' },
    radius: { Round: '4px' },
    opacity: { Dim: '0.4' },
    fontWeight: { Bold: '700' },
    zIndex: { Top: '9' },
    color: { Ink: { light: '#000000', dark: '#ffffff' } },
  });
  expect(themes).toEqual({ Dense: { space: { Small: '8px' } } });
});

describe('names and scales', () => {
  test.each([
    ['size.space.400', 'space', '400'],
    ['size.icon.small', 'size', 'icon.small'],
    ['font.size.100', 'fontSize', '100'],
    ['typography.scale.01', 'fontSize', '01'],
    ['border.width.hair', 'borderWidth', 'hair'],
    ['border.radius.s', 'radius', 's'],
    ['Global.Corner-Radius.20', 'radius', '20'],
    ['card.padding', 'space', 'card.padding'],
    ['avatar.s', 'size', 'avatar.s'],
    ['space.__proto__', 'space', '__proto__'],
  ])('the dimension %s is the %s %s', async (path, scale, name) => {
    const tree = path
      .split('.')
      .reduceRight((node, key) => `{"${key}":${node}}`, JSON.stringify(token('1px', 'dimension')));
    expect((await read({ 'a.json': tree })).names[scale]).toEqual([name]);
  });

  test('groups whose names would clash keep their path', async () => {
    const { names, summary } = await read({
      'a.json': {
        color: { red: color('red') },
        button: { color: { text: color('red'), edge: color('red') } },
        card: { color: { text: color('red') } },
      },
    });
    expect(names.color.toSorted()).toEqual(['button.edge', 'button.text', 'card.text', 'red']);
    expect(summary).toMatch(/3 names kept more of the path.*"button.text".*"card.text"/);
  });

  test('a token that fits no scale is listed with the reason, until the config maps its group', async () => {
    const files = {
      'a.json': {
        dash: token('dashed', 'strokeStyle'),
        depth: { 1: token(4, 'number') },
        empty: { $type: 'color' },
        odd: color('notacolor'),
        code: token('process.exit(1)', 'spacing'),
        old: { a: color('red') },
      },
    };
    const reasons = (project) => Object.fromEntries(project.notes.skipped.map(({ path, reason }) => [path, reason]));
    expect(reasons(await read(files))).toEqual({
      dash: 'no scale takes the type "strokeStyle"',
      'depth.1': expect.stringMatching(/needs a group that names its scale/),
      empty: 'it has no value',
      odd: '"notacolor" is not a colour',
      code: '"process.exit(1)" is not a length',
    });
    const mapped = await read(files, { groups: { depth: { scale: 'space', prefix: 'd' }, old: false } });
    expect([mapped.own, reasons(mapped)['old.a']]).toEqual([
      { space: { 'd.1': '4px' } },
      'the config leaves its group out',
    ]);
  });
});

test('a config adds tokens and themes, over the files and the defaults', async () => {
  const { own, themes, set } = await read(
    { 'a.json': { brand: color('red'), ink: color('blue') } },
    {
      tokens: {
        color: { accent: '{color.brand}', ink: { light: 'black', dark: 'white' } },
        space: { gutter: 20, wide: '{space.gutter} * 2' },
      },
      themes: { forest: { color: { brand: 'lime', moss: 'green' } } },
      breakpoints: { tablet: 640 },
    },
  );
  expect(own).toEqual({
    color: { accent: '{color-brand}', brand: '#ff0000', ink: { light: '#000000', dark: '#ffffff' }, moss: '#008000' },
    space: { gutter: '20px', wide: 'calc({space-gutter} * 2)' },
  });
  expect([themes, set.breakpoints.tablet, set.tokens.space.medium]).toEqual([
    { forest: { color: { brand: '#00ff00' } } },
    '40em',
    '1rem',
  ]);
});

describe('files as people save them', () => {
  const clean = JSON.stringify(
    { color: { 'crème brûlée': color('#fed'), link: color('{color.crème brûlée}') } },
    null,
    2,
  );
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16LE', utf16(`\ufeff${clean}`)],
    ['UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16 with no mark', utf16(clean)],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['comments', `// ours\n${clean.replace('{', '{ /* all */')}`],
    ['trailing commas', clean.replaceAll('"\n', '",\n')],
    ['decomposed accents in one place', clean.replace('è', 'e\u0300')],
    ['escaped accents', clean.replace('è', '\\u00e8')],
  ])('%s', async (_, content) => {
    expect((await read({ 'mes couleurs é.json': content })).own).toEqual({
      color: { 'crème brûlée': '#ffeedd', link: '{color-cr__e8_me__20_br__fb_l__e9_e}' },
    });
  });
});
