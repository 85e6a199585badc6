// Habits of real exports that a reader could take for something else.
import { describe, expect, test } from 'vitest';
import { readProject } from '../../../src/compiler/tokens/project.js';
import { defaultTokens } from '../../../src/tokens/defaults.js';
import { scratch } from '../../support/scratch.js';
import { color, length, read, resolver, token } from './read.js';

const [red, blue] = ['#ff0000', '#0000ff'];
const ink = (value) => ({ color: { ink: color(value) } });
const theme = (name, selectedTokenSets) => ({ name, selectedTokenSets });

describe('a list of two aliases', () => {
  test.each([
    ['on-light', 'on-dark'],
    ['onLight', 'onDark'],
    ['light', 'dark'],
  ])('to %s and %s follows the mode, in either order', async (light, dark) => {
    const pair = [`{light-blue.${light}}`, `{light-blue.${dark}}`];
    const group = { $type: 'color', [light]: token(red), [dark]: token(blue), _: token(pair) };
    const { own } = await read({ 'a.json': { 'light-blue': { ...group, back: token(pair.toReversed()) } } });
    const byMode = { light: `{color-light-blue_${light}}`, dark: `{color-light-blue_${dark}}` };
    expect([own.color['light-blue._'], own.color['light-blue.back']]).toEqual([byMode, byMode]);
  });

  test('stays the layers of a shadow', async () => {
    const layers = { light: token('0 1px red'), dark: token('0 2px blue'), both: token(['{s.light}', '{s.dark}']) };
    const { own } = await read({ 'a.json': { s: { $type: 'shadow', ...layers } } });
    expect(own.shadow['s.both']).toMatch(/1px.*, .*2px/);
  });
});

test.each([
  ['srgb', [255, 128, 0], '#ff8000'],
  ['srgb', [20, 1, 'none'], '#140100'],
  ['srgb', [1.02, 0, 0], red],
  ['display-p3', [255, 51, 0], 'color(display-p3 1 0.2 0)'],
  ['oklch', [62, 0.2, 250], 'oklch(0.62 0.2 250)'],
  ['lch', [62, 20, 250], 'lch(62 20 250)'],
])('the %s components %j are %s', async (colorSpace, components, css) => {
  expect((await read({ 'a.json': ink({ colorSpace, components }) })).own.color.ink).toBe(css);
});

test('a file of CSS variables has each name with and without its dashes, and one variable may stand for another', async () => {
  const { own } = await read({ 'a.json': { '--moss-5': color(red), '--leaf': color('var(--moss-5)') } });
  expect(Object.keys(own.color)).toEqual(['--moss-5', '--leaf', 'moss-5', 'leaf']);
  expect(own.color['--leaf']).toBe('{color---moss-5}');
});

test.each([
  [{ color: { text: { DEFAULT: color(red) } } }, 'color', 'text'],
  [{ color: { surface: { _: color(red) } } }, 'color', 'surface'],
  [{ '@kit': { accent: color(red) } }, 'color', 'accent'],
  [{ '--border': color(red) }, 'color', 'border'],
  [{ space: { small: { '@': length('6px') } } }, 'space', 'small'],
])(
  "a second name in %j leaves the built-in token alone, until the summary's line is pasted",
  async (tokens, scale, name) => {
    const { set, summary } = await read({ 'a.json': tokens });
    expect([set.tokens[scale][name], summary]).toEqual([
      defaultTokens[scale][name],
      expect.not.stringContaining('restyle'),
    ]);
    const { own } = await read({ 'a.json': tokens }, `{ ${/tokens: \{.*/.exec(summary)[0]} }`);
    expect(own[scale][name]).toMatch(new RegExp(`^\\{${scale}-.*${name}`));
  },
);

test('a token that is left out replaces nothing', async () => {
  const { summary } = await read({ 'a.json': { color: { ink: color(red), surface: color([red, red, blue]) } } });
  expect(summary).toContain('Left out 1 token');
  expect(summary).not.toContain('replace');
});

test('a default of dark is named, in a resolver and among themes', async () => {
  const contexts = { light: [ink(red)], dark: [ink(blue)] };
  const summaryOf = async (json) => (await read({ 'a.json': json })).summary;
  const $themes = [theme('Light', { a: 'enabled' }), theme('Dark', { b: 'enabled' })];
  const advice = '<Theme mode="dark">';
  expect(await summaryOf({ resolutionOrder: [{ default: 'dark', contexts }] })).toContain(advice);
  expect(await summaryOf({ a: ink(red), b: ink(blue), $themes, $metadata: { activeThemes: ['Dark'] } })).toContain(
    advice,
  );
  expect(await summaryOf({ resolutionOrder: [{ default: 'light', contexts }] })).not.toContain(advice);
});

test('"Dark Green" also answers to "Green", where that name is free', async () => {
  const shorthandsOf = async (names, config?) => {
    const $themes = names.map((name, index) => theme(name, { [index ? 'b' : 'a']: 'enabled' }));
    return (await read({ 'a.json': { a: ink(red), b: ink(blue), $themes } }, config)).set.shorthands;
  };
  expect(await shorthandsOf(['Light Blue', 'Dark Green'])).toEqual({ Blue: ['Light Blue'], Green: ['Dark Green'] });
  expect(await shorthandsOf(['Green', 'Dark Green'])).toEqual({});
  expect(await shorthandsOf(['Main', 'Dark Green'], { themes: { Green: {} } })).toEqual({});
});

describe('YAML and JSON5 beside JSON', () => {
  const more = 'color:\n  more: { $type: color, $value: blue }';

  test.each([
    ['draft.yaml', 'color:\n  ink: { $type: color, $value: blue }', /gives this token another value/],
    ['z.yml', 'color:\n  link: { $type: color, $value: "{color.lost}" }', /not a token/],
    ['draft.yaml', 'a:\n  $value: [', /not valid YAML/],
    ['draft.json5', '{ a: ', /not valid JSON5/],
  ])('stop no build: %s with %j', async (name, text, reason) => {
    const { own, notes } = await read({ 't.json': ink(red), [name]: text, 'more.yaml': more });
    expect(own.color).toEqual({ ink: red, more: blue });
    expect(notes.unreadFiles).toEqual([{ file: expect.stringContaining(name), reason: expect.stringMatching(reason) }]);
  });

  test('are not the default theme', async () => {
    const both = (value) => ({ color: { ink: color(value), link: color(value) } });
    const { own, themes } = await read({ 't.json': both(red), 'draft.yaml': JSON.stringify(both(blue)) });
    expect([own.color.ink, themes.draft.color.ink]).toEqual([red, blue]);
  });

  test('do stop it when they are named', async () => {
    const root = scratch({ 'tokens/t.json': ink(red), 'tokens/a.yaml': 'a:\n  $value: [' });
    await expect(readProject({ root, sources: ['tokens', 'tokens/*.yaml'], onInput: () => {} })).rejects.toThrow(
      /not valid YAML/,
    );
  });
});

describe('a set that is off', () => {
  const project = (retired, now = {}) => ({
    'a.json': {
      retired,
      now: { ...ink(red), ...now },
      $themes: [theme('Shop', { now: 'enabled', retired: 'disabled' })],
    },
  });

  test.each([
    { space: { wide: length('{space.lost}') } },
    { space: { wide: length('{space.wide}') } },
    { space: { wide: length('1px; color: red') } },
    { space: { $extends: '{lost}', wide: length('{lost.a}') } },
  ])('stops nothing with %j', async (retired) => {
    const { own, summary } = await read(project(retired));
    expect([own, summary]).toEqual([{ color: { ink: red } }, expect.stringMatching(/space\.wide: .*its set is off/)]);
  });

  test('stops the build if a token in use needs its broken one', async () => {
    const files = project({ old: color('{lost}') }, { link: color('{old}') });
    await expect(read(files)).rejects.toThrow('it refers to {lost}');
  });
});

test('two modifiers of one name are two axes, and the summary calls that an error', async () => {
  const [first, second] = [
    { brand: { a: { x: color('red') }, b: { x: color('blue') } } },
    { brand: { c: { y: color('red') }, d: { y: color('lime') } } },
  ].map((modifiers) => resolver({}, modifiers).resolutionOrder[1]);
  const { summary, themes } = await read({ 'a.json': { resolutionOrder: [first, second] } });
  expect(summary).toMatch(
    /Warning: .*resolutionOrder\.1: the modifier at resolutionOrder\.0 is called "brand" too.*Rename one/,
  );
  expect([themes.b, themes.d]).toEqual([{ color: { x: '#0000ff' } }, { color: { y: '#00ff00' } }]);
});
