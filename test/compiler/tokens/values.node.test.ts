import { describe, expect, test } from 'vitest';
import { color, length, read, token } from './read.js';

const ownOf = async (tokens) => (await read({ 'a.json': tokens })).own;
const others = {
  ink: { ...color('#102030'), rgb: '16, 32, 48' },
  unit: token('8', 'spacing'),
  face: token('Lora', 'fontFamilies'),
};

test.each([
  ['color', { ...color('{ink}'), alpha: 0.4 }, '#10203066'],
  ['color', { ...color('#fff'), alpha: 0 }, '#ffffff00'],
  ['color', color('rgba({ink.rgb}, 0.5)'), '#10203080'],
  ['color', color('rgb({ink} / 50%)'), '#10203080'],
  ['color', color('$ink'), '{color-ink}'],
  ['color', color('{Ink}'), '{color-ink}'],
  ['color', color('hsla(200,60,40,1)'), '#297aa3'],
  ['color', color({ h: 200, s: 50, l: 40 }), '#337799'],
  ['color', color({ r: 10, g: 20, b: 30 }), '#0a141e'],
  ['color', color({ r: 1, g: 0.2, b: 0, a: 0.6 }), '#ff330099'],
  ['color', color({ hex: '#10203080' }), '#10203080'],
  ['space', token('calc({unit} * 2)', 'spacing'), '16px'],
  ['space', token('calc(100% - {unit} * 2)', 'spacing'), 'calc(100% - 8px * 2)'],
  ['space', token('calc({unit} * 1rem)', 'spacing'), 'calc(8 * 1rem)'],
  ['space', token('floor({unit} / 2.4 * 3)', 'spacing'), '10px'],
  ['space', { value: 2, unit: 'rem', type: 'spacing' }, '2rem'],
  ['space', token({ top: 1, right: 2, bottom: 3, left: 4 }, 'custom-spacing'), '1px 2px 3px 4px'],
  ['opacity', { ...token(1, 'number'), $extensions: { 'com.figma.scopes': ['OPACITY'] } }, '0.01'],
  ['shadow', token({ y: 1, color: '{ink}', alpha: 0.1, inset: 'true' }, 'shadow'), 'inset 0px 1px 0px 0px #1020301a'],
  ['shadow', token('0 {unit} 2px rgba({ink}, 0.5)', 'shadow'), '0 8px 2px #10203080'],
  [
    'font',
    token({ fontFamilies: ['$face'], fontSizes: '40', fontWeights: '700', lineHeights: '1.1' }, 'typography'),
    '700 40px/1.1 Lora',
  ],
  [
    'font',
    token({ 'font-family': 'Lora', 'font-size': 9, 'font-weight': 'Condensed Bold Italic' }, 'typography'),
    'italic 700 condensed 9px/normal Lora',
  ],
  ['font', token('italic 700 12px/1.2 Lora, serif', 'typography'), 'italic 700 12px/1.2 Lora, serif'],
  [
    'font',
    { type: 'custom-fontStyle', value: { fontSize: 48, fontFamily: 'Lora', lineHeight: 56 } },
    '400 48px/56px Lora',
  ],
  ['duration', token({ value: 0.2, unit: 's' }, 'duration'), '0.2s'],
  ['duration', token(150, 'duration'), '150ms'],
  ['duration', token('0.25', 'duration'), '0.25s'],
  ['duration', token('200ms', 'other'), '200ms'],
  ['easing', token([0.3, -1, 0.6, 2], 'cubicBezier'), 'cubic-bezier(0.3, -1, 0.6, 2)'],
  ['easing', token('0.4, 0, 0.2, 1', 'cubicBezier'), 'cubic-bezier(0.4, 0, 0.2, 1)'],
  ['easing', token('EASE_IN_AND_OUT', 'easing'), 'ease-in-out'],
  ['easing', token('steps(4, jump-end)', 'string'), 'steps(4, jump-end)'],
])('the %s %j is %s', async (scale, x, css) => {
  expect((await ownOf({ ...others, x }))[scale].x).toBe(css);
});

test.each([
  [token('-1s', 'duration'), 'a duration'],
  [token('2px', 'duration'), 'a duration'],
  [token([2, 0, 1, 1], 'cubicBezier'), 'an easing'],
  [token([0, 0, 1], 'cubicBezier'), 'an easing'],
  [token('#000', 'shadow'), 'a shadow'],
  [token({ glow: 1 }, 'typography'), 'a typography value'],
  [token({ fontFamily: '$gone' }, 'typography'), 'a font family'],
])('%j is left out, as it is not %s', async (x, what) => {
  expect((await read({ 'a.json': { x } })).summary).toMatch(new RegExp(`a.json: x: .* is not ${what}`));
});

test('durations and easings come from transitions, from named groups and from the config', async () => {
  const { own } = await read(
    {
      'a.json': {
        motion: { duration: { quick: token(90, 'number') }, easing: { out: { value: 'ease-out' } } },
        transition: {
          $type: 'transition',
          fade: token({ duration: '{motion.duration.quick}', delay: '50ms', timingFunction: [0, 0, 1, 1] }),
          slide: token('0.3s ease-in'),
        },
      },
    },
    { tokens: { duration: { lazy: 900 }, easing: { snap: [0, 1, 0, 1] } } },
  );
  expect(own).toEqual({
    duration: { quick: '90ms', fade: '90ms', 'fade.delay': '50ms', slide: '0.3s', lazy: '900ms' },
    easing: { out: 'ease-out', fade: 'cubic-bezier(0, 0, 1, 1)', slide: 'ease-in', snap: 'cubic-bezier(0, 1, 0, 1)' },
  });
});

describe('Style Dictionary', () => {
  test('with no types, the value rules out the scales that it does not suit', async () => {
    const tokens = {
      color: {
        border: { soft: { value: '#ddd' } },
        shadow: { soft: { value: '#0003' } },
        sky: { value: { h: 200, s: 50, l: 40 } },
      },
      brand: { value: '{color.sky.value}' },
      lift: { value: { x: 0, y: 1, blur: 2, color: '#000' } },
      font: { sans: { value: 'Inter, sans-serif' }, size: { 10: { type: 'font', value: '10px' } } },
    };
    expect(await ownOf(tokens)).toEqual({
      color: { 'border.soft': '#dddddd', 'shadow.soft': '#00000033', sky: '#337799', brand: '{color-sky}' },
      shadow: { lift: '0px 1px 2px 0px #000000' },
      fontFamily: { sans: 'Inter, sans-serif' },
      fontSize: { 10: '10px' },
    });
  });

  test.each([
    ['1.5', '1.5rem', /got rem/],
    ['24', '24px', /got px/],
  ])('the bare size %s is %s, and the summary says so', async (value, css, remark) => {
    const { own, summary } = await read({ 'a.json': { size: { font: { big: { value } } } } });
    expect([own.fontSize.big, summary]).toEqual([css, expect.stringMatching(remark)]);
  });
});

describe('nothing is dropped in silence', () => {
  test('keys that nothing reads are named, once each', async () => {
    const odd = {
      ...color('red'),
      $description: 'Words',
      tint: 3,
      $extensions: { 'com.example': { glow: 1, layerId: 7 } },
    };
    const { summary } = await read({
      'a.json': {
        g: { a: odd, b: odd, loose: '#fff' },
        tag: token({ fontSize: 9, textCase: 'uppercase', textDecoration: 'none' }, 'typography'),
        gap: { ...length('1px'), alpha: 0.5 },
        c: { ...color('red'), $extensions: { 'studio.tokens': { modify: { type: 'spin', value: 1 } } } },
      },
    });
    expect(
      summary
        .split('Ignored these keys:\n')[1]
        .split('\n')
        .map((line) => line.trim())
        .toSorted(),
    ).toEqual([
      '"textCase" in the value, in a.json: tag.',
      '$extensions.com.example (glow), in a.json: g.a and 1 more.',
      '$extensions.studio.tokens (modify), in a.json: c.',
      'alpha, in a.json: gap.',
      'loose, in a.json: g.',
      'sheer build --verbose lists each.',
      'tint, in a.json: g.a and 1 more.',
    ]);
  });

  test('many tokens that are left out for one reason take one line', async () => {
    const flags = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [index, token(true, 'boolean')]));
    const { summary } = await read({ 'a.json': { flags, ink: color('red') } });
    expect(summary).toContain('Left out 500 tokens:\n  flags.* (500): no scale takes the type "boolean".');
  });

  test('a fault in a token that is left out stops nothing', async () => {
    const tokens = {
      ink: color('red'),
      hello: token('Hello {name};', 'string'),
      old: { a: color('{gone}'), b: { $extends: '{gone}' } },
    };
    expect((await read({ 'a.json': tokens }, { groups: { old: false } })).own).toEqual({ color: { ink: '#ff0000' } });
  });
});
