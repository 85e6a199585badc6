import { describe, expect, test } from 'vitest';
import { color, length, read, resolver, token } from './read.js';

const ink = (value) => ({ ink: color(value) });
const [red, blue, lime] = ['#ff0000', '#0000ff', '#00ff00'];

describe('a resolver', () => {
  test('merges its sets before types, $extends and aliases are worked out, in each context', async () => {
    const { own, themes } = await read({
      'a.json': resolver(
        [
          { $defs: { rgb: [0, 0, 1] }, kit: { $type: 'color', chip: { fill: token(red) } } },
          {
            tag: {
              $extends: '{kit.chip}',
              edge: token({ colorSpace: 'srgb', components: { $ref: 'defs.json#/$defs/rgb' } }),
            },
          },
          {
            kit: { sky: token(blue) },
            pill: { $ref: '#/tag' },
            button: { $type: 'dimension', gap: token(4), label: token('{kit.sky}') },
          },
        ],
        { brand: { house: {}, moss: { kit: { chip: { fill: token(lime) } } } } },
      ),
      'defs.json': { $defs: { rgb: [0, 0, 1] } },
    });
    expect(own).toEqual({
      space: { 'button.gap': '4px' },
      color: {
        'kit.chip.fill': red,
        'kit.sky': blue,
        'tag.fill': red,
        'tag.edge': blue,
        'pill.fill': red,
        'pill.edge': blue,
        'button.label': '{color-kit_sky}',
      },
    });
    expect(themes.moss.color).toEqual({ 'kit.chip.fill': lime, 'tag.fill': lime, 'pill.fill': lime });
  });

  test('gives every context a name of its own, and a shared name switches all that have it', async () => {
    const { set } = await read({
      'a.json': resolver(ink(red), {
        contrast: { off: {}, on: ink(blue) },
        dense: { off: {}, on: {} },
        size: { roomy: {}, default: {} },
      }),
    });
    expect(set.axes.map(({ themes }) => themes)).toEqual([
      ['contrast-off', 'contrast-on'],
      ['dense-off', 'dense-on'],
      ['roomy', 'size-default'],
    ]);
    expect(set.shorthands.on).toEqual(['contrast-on', 'dense-on']);
  });

  test('names the sets and files that it does not use', async () => {
    const { own, summary } = await read({
      'a.json': { ...resolver(ink(red)), sets: { spare: { sources: [] } } },
      'dimmed.json': ink(blue),
      'more.json': { sky: color(blue) },
    });
    expect(own.color).toEqual({ ink: red, sky: blue });
    expect(summary).toMatch(/sets\.spare: not in the resolutionOrder.\n {2}dimmed\.json: not in the resolver/);
  });

  test('leaves no circle of variables where two modes alias in opposite ways', async () => {
    const { own } = await read({
      'a.json': resolver(
        {},
        { theme: { light: { a: color('{b}'), b: color(red) }, dark: { a: color(blue), b: color('{a}') } } },
      ),
    });
    expect(own.color).toEqual({ a: { light: red, dark: blue }, b: { light: red, dark: blue } });
  });
});

describe('Tokens Studio and Penpot', () => {
  const sets = { one: ink(red), two: ink(blue), three: ink(lime) };
  const theme = (name, selectedTokenSets, group?) => ({ name, group, selectedTokenSets });

  test('an enabled set beats a source, a disabled one beats nothing, and the active theme is the default', async () => {
    const { own, themes, summary } = await read({
      'a.json': {
        ...sets,
        $themes: [
          theme('A', { one: 'enabled', two: 'source', three: 'disabled' }, 'Brand'),
          theme('B', { two: 'enabled' }, 'Brand'),
        ],
        $metadata: { activeThemes: ['Brand/B'] },
      },
    });
    expect([own.color.ink, themes]).toEqual([blue, { A: { color: { ink: red } }, B: {} }]);
    expect(summary).toContain('No theme uses "three"');
  });

  test.each([
    [
      ['Light Blue', 'Dark Green'],
      ['Light Blue', 'Dark Green'],
    ],
    [['Light', 'Dark', 'Dark Green'], ['Dark Green']],
    [['Light', 'Dark', 'Dark Dimmed'], ['Dimmed']],
    [['Light', 'Dark', 'Dark Mode'], ['Dark Mode']],
    [
      ['Light Blue', 'Dark Blue', 'Moss Light'],
      ['Blue', 'Moss'],
    ],
  ])('the themes %j are named %j', async (names, expected) => {
    const $themes = names.map((name, index) => theme(name, { [Object.keys(sets)[index]]: 'enabled' }));
    expect(Object.keys((await read({ 'a.json': { ...sets, $themes } })).themes)).toEqual(expected);
  });

  test('with no themes, the summary names the set that wins, and its fix chooses others', async () => {
    const files = { 'a.json': { ...sets, $themes: [] } };
    const { own, summary } = await read(files);
    expect([own.color.ink, summary]).toEqual([lime, expect.stringContaining('The set "three" wins over "two"')]);
    expect((await read(files, `{ ${/sets: \[.*/.exec(summary)[0]} }`)).own.color.ink).toBe(blue);
  });

  test("Penpot's active sets win", async () => {
    expect((await read({ 'a.json': { ...sets, $metadata: { activeSets: ['one'] } } })).own.color.ink).toBe(red);
  });
});

describe('modes inside a token', () => {
  test.each([
    [{ $extensions: { mode: { light: red, dark: blue } } }],
    [{ $extensions: { 'com.example': { modes: { Light: red, Dark: blue } } } }],
    [{ $extensions: { 'com.example.overrides': { dark: { $value: blue } } } }],
    [{ darkValue: blue }],
    [{ $value: { light: red, dark: blue } }],
    [{ $value: undefined, sets: { light: { value: red }, dark: { value: blue } } }],
  ])('%j', async (more) => {
    const { own, summary } = await read({ 'a.json': { ink: { ...color(red), ...more } } });
    expect([own.color.ink, summary]).toEqual([{ light: red, dark: blue }, expect.not.stringContaining('Ignored')]);
  });

  test('each collection is an axis, and a mode whose alias is broken is named', async () => {
    const moded = (base, modes) => ({ ...base, $extensions: { modes } });
    const { set, themes, summary } = await read({
      'a.json': {
        skin: { ink: moded(color(red), { house: red, moss: lime, plum: '{gone}' }) },
        space: { m: moded(length(16), { phone: 8, desk: 16 }) },
      },
    });
    expect(set.axes.map(({ name, initial }) => [name, initial])).toEqual([
      ['skin', 'house'],
      ['space', 'desk'],
    ]);
    expect(themes).toMatchObject({ moss: { color: { 'skin.ink': lime } }, phone: { space: { m: '8px' } } });
    expect(summary).toContain('skin.ink in plum: it refers to {gone}');
  });

  test("they follow a resolver's contexts, and those that it lacks are named", async () => {
    const overrides = { dark: blue, 'dark-high-contrast': { alpha: 0.2 }, 'dark-dimmed': lime };
    const { own, themes, summary } = await read({
      'a.json': resolver(
        { ink: { ...color(red), $extensions: { overrides } } },
        { theme: { light: {}, dark: {}, 'light-hc': {}, 'dark-hc': {} } },
      ),
    });
    expect([own.color.ink.dark, themes.hc.color.ink]).toEqual([blue, { light: red, dark: '#ff000033' }]);
    expect(summary).toContain('$extensions.overrides (dark-dimmed)');
  });
});

describe('Figma', () => {
  const inMode = (name, tokens) => ({ ...tokens, $extensions: { 'com.figma.modeName': name } });

  test('collections are axes, an alias into another follows it, and the config chooses a default', async () => {
    const files = {
      'Brand/Alpha.json': inMode('Alpha', { brand: { main: color(red) } }),
      'Brand/Beta.json': inMode('Beta', { brand: { main: color(blue) } }),
      'Size/Compact.json': inMode('Compact', { gap: { m: token(8, 'number') } }),
      'Size/Desktop.json': inMode('Desktop', { gap: { m: token(16, 'number') } }),
      'Kit/Light.json': inMode('Light', {
        link: { ...color(red), $extensions: { 'com.figma.aliasData': { targetVariableName: 'brand/main' } } },
      }),
    };
    const { own, summary } = await read(files);
    expect(own.color.link).toBe('{color-brand_main}');
    expect(summary).toContain('Themes for Brand: Alpha (default), Beta\n  Themes for Size: Compact (default), Desktop');
    const chosen = await read(files, `{ ${/defaultThemes: .*/.exec(summary)[0]} }`);
    expect([chosen.own.space.m, chosen.themes.Compact]).toEqual(['16px', { space: { m: '8px' } }]);
  });

  test("a plugin's list of collections", async () => {
    const skin = { modes: { Light: ink('{sky}'), Dark: ink(red) } };
    const base = { modes: { 'Mode 1': { sky: color(blue), m: { ...token(4, 'float'), $scopes: ['GAP'] } } } };
    expect((await read({ 'a.json': [{ Skin: skin }, { Base: base }] })).own).toEqual({
      color: { ink: { light: '{color-sky}', dark: red }, sky: blue },
      space: { m: '4px' },
    });
  });

  test('the response of its variables API', async () => {
    const collection = (name, defaultModeId, ...modes) => ({
      name,
      defaultModeId,
      modes: modes.map((mode) => ({ modeId: mode, name: mode })),
    });
    const variable = (name, variableCollectionId, resolvedType, valuesByMode, more?) => ({
      name,
      variableCollectionId,
      resolvedType,
      valuesByMode,
      ...more,
    });
    const alias = (id) => ({ type: 'VARIABLE_ALIAS', id });
    const meta = {
      variableCollections: {
        skin: collection('Skin', 'Light', 'Light', 'Dark'),
        size: collection('Spacing', 'Desk', 'Phone', 'Desk'),
      },
      variables: {
        page: variable('color/page', 'skin', 'COLOR', { Light: { r: 1, g: 0, b: 0, a: 1 }, Dark: alias('old') }),
        old: variable('old', 'skin', 'COLOR', { Light: { r: 0, g: 0, b: 1, a: 1 } }, { deletedButReferenced: true }),
        lost: variable('lost', 'skin', 'COLOR', { Light: alias('elsewhere') }),
        gap: variable('m', 'size', 'FLOAT', { Phone: 8, Desk: 16 }),
        round: variable('pill', 'size', 'FLOAT', { Phone: 9, Desk: 9 }, { scopes: ['CORNER_RADIUS'] }),
      },
    };
    const { own, themes, summary } = await read({ 'a.json': { status: 200, error: false, meta } });
    expect(own).toEqual({ color: { page: { light: red, dark: blue } }, space: { m: '16px' }, radius: { pill: '9px' } });
    expect(themes).toEqual({ Desk: {}, Phone: { space: { m: '8px' } } });
    expect(summary).toMatch(/old: it is deleted in Figma.\n.*lost: it refers to a variable that is not in the file.$/);
  });
});

test('files that are choices for the same tokens become the themes of one axis', async () => {
  const brand = (name, value, gap) => ({
    [`brands/${name}/light.json`]: ink(value),
    [`brands/${name}/dark.json`]: ink(`${value}80`),
    [`brands/${name}/space.json`]: { m: length(gap) },
  });
  const { set, themes } = await read({ ...brand('acme', red, 1), ...brand('zed', blue, 2) });
  expect(set.axes).toMatchObject([{ themes: ['acme', 'zed'] }]);
  expect(themes.zed).toEqual({ space: { m: '2px' }, color: { ink: { light: blue, dark: `${blue}80` } } });
});
