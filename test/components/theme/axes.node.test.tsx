// Compiles token files, and asks a browser what each choice of themes comes to.
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { Theme } from 'sheer-ui';
import { expect, test } from 'vitest';
import { textOf } from '../../../src/compiler/stylesheet/sheet.js';
import { themesSheet } from '../../../src/compiler/stylesheet/stylesheet.js';
import { color, length, read, resolver, token } from '../../compiler/tokens/read.js';
import { newPage } from '../../support/chromium.js';

async function compile(file, config?) {
  const { set } = await read(file ? { 'a.json': file } : {}, config);
  return textOf(themesSheet(set));
}

/** For each nest of Themes, the computed values of these styles inside it. */
async function measure(page, css, nests, style) {
  const markup = nests.map((themes) =>
    renderToStaticMarkup(themes.reduceRight((inner, props) => <Theme {...props}>{inner}</Theme>, <p style={style} />)),
  );
  await page.setContent(`<style>${css}</style>${markup.join('')}`);
  return page.$$eval(
    'p',
    (nodes, keys) => nodes.map((node) => keys.map((key) => getComputedStyle(node)[key]).join(' ')),
    Object.keys(style),
  );
}

const named = (...names) => names.map((name) => ({ name }));

test('axes combine on one Theme or on nested ones, and default leaves them all', async () => {
  const css = await compile(
    resolver(
      { ink: color('#000001'), link: color('{ink}'), gap: { m: length(16) } },
      {
        scheme: { light: {}, dark: { ink: color('#000002') } },
        brand: { house: {}, moss: { link: color('{leaf}'), leaf: color('#000003') } },
        density: { roomy: {}, compact: { gap: { m: length(8) } } },
        contrast: { default: {}, high: { leaf: color('#000004') } },
      },
    ),
    { themes: { paper: { space: { m: 1 } } } },
  );
  const cases = [
    [named(['moss', false, 'compact']), 'rgb(0, 0, 3) 8px'],
    [named('moss', 'compact'), 'rgb(0, 0, 3) 8px'],
    [named('moss', 'high', []), 'rgb(0, 0, 4) 16px'],
    [named(['moss', 'high'], 'contrast-default'), 'rgb(0, 0, 3) 16px'],
    [[...named(['moss', 'compact'], 'house'), { mode: 'dark' }], 'rgb(0, 0, 2) 8px'],
    [named(['moss', 'compact'], 'default'), 'rgb(0, 0, 1) 16px'],
    [named(['moss', 'high'], ['default', 'compact']), 'rgb(0, 0, 1) 8px'],
    [named('moss', 'paper'), 'rgb(0, 0, 1) 1px'],
    [named(['moss', 'paper']), 'rgb(0, 0, 3) 1px'],
    [[{ name: 'moss', tokens: { color: { link: '#000005' } } }, { name: 'compact' }], 'rgb(0, 0, 5) 8px'],
    [[{ tokens: { color: { link: '#000005' } } }, { name: 'moss' }], 'rgb(0, 0, 3) 16px'],
  ];
  const style = { color: 'var(--sheer-color-link)', padding: 'var(--sheer-space-m)' };
  const { page } = await newPage();
  expect(
    await measure(
      page,
      css,
      cases.map(([nest]) => nest),
      style,
    ),
  ).toEqual(cases.map(([, seen]) => seen));
});

test("a config's themes combine on one Theme, and nest apart once they are on axes", async () => {
  const themes = { moss: { size: { icon: '{space.medium} * 2' } }, compact: { space: { medium: 5 } } };
  const nests = [named(['compact', 'moss']), named('moss', 'compact')];
  const { page } = await newPage();
  const widths = async (config) =>
    measure(page, await compile(undefined, config), nests, { width: 'var(--sheer-size-icon)' });
  expect(await widths({ themes })).toEqual(['10px', '20px']);
  expect(await widths({ themes, axes: { brand: ['moss'], density: ['compact'] } })).toEqual(['10px', '10px']);
});

test("a Theme's tokens may refer to a project's, under a named theme and with a mode further in", async () => {
  const css = await compile(undefined, {
    tokens: { color: { ink: { light: '#000001', dark: '#000002' }, link: '{color.ink}' } },
    themes: { moss: { color: { ink: { light: '#000003', dark: '#000004' } } } },
  });
  const tokens = { color: { accent: 'var(--sheer-color-link)' } };
  const nests = [
    [{ tokens }, { mode: 'dark' }],
    [{ name: 'moss' }, { tokens }, { mode: 'dark' }],
    [{ name: 'moss', mode: 'dark', tokens }, { mode: 'light' }],
  ];
  const { page } = await newPage();
  expect(await measure(page, css, nests, { color: 'var(--sheer-color-focus)' })).toEqual([
    'rgb(0, 0, 2)',
    'rgb(0, 0, 4)',
    'rgb(0, 0, 3)',
  ]);
});

test('a value that is worked out from two axes is right in a combination that was never compiled', async () => {
  const modify = { type: 'darken', value: '{fade}', space: 'srgb' };
  const css = await compile(
    resolver(
      {
        space: { m: length('floor({unit} * {zoom} / 3) 1rem') },
        veil: color('rgba({ink}, {fade})'),
        deep: { ...color('{ink}'), $extensions: { 'studio.tokens': { modify } } },
        lift: token({ y: '{zoom}', color: '{ink}' }, 'shadow'),
        title: token(
          {
            fontFamily: '{face}',
            fontSize: '{unit} * {zoom}',
            fontWeight: '{cut}',
            lineHeight: '{zoom} * {unit} * 10%',
          },
          'typography',
        ),
      },
      {
        brand: {
          house: { unit: token(4), ink: color('#000'), face: token('Arial'), cut: token('Regular') },
          moss: { unit: token(10), ink: color('#0f0'), face: token('Open Sans'), cut: token('Bold Italic') },
        },
        size: { small: { zoom: token(1), fade: token(1) }, large: { zoom: token(2), fade: token(0.5) } },
      },
    ),
  );
  const style = {
    margin: 'var(--sheer-space-m)',
    color: 'var(--sheer-color-veil)',
    backgroundColor: 'var(--sheer-color-deep)',
    boxShadow: 'var(--sheer-shadow-lift)',
    font: 'var(--sheer-font-title)',
  };
  const { page } = await newPage();
  expect(await measure(page, css, [named('large', 'moss')], style)).toEqual([
    '6px 16px color(srgb 0 1 0 / 0.5) color(srgb 0 0.5 0) rgb(0, 255, 0) 0px 2px 0px 0px italic 700 20px / 40px "Open Sans"',
  ]);
});

test('any nest of themes gives what merging its contexts in order gives', async () => {
  const [tokenCount, axisNames, options] = [5, ['a', 'b', 'c'], [0, 1, 2]];
  // A token is a number, or the sum of one or two tokens before it.
  const definition = (index) =>
    fc.oneof(
      fc.integer({ min: 1, max: 99 }),
      index ? fc.array(fc.nat(index - 1), { minLength: 1, maxLength: 2 }) : fc.constant(7),
    );
  const model = Object.fromEntries(Array.from({ length: tokenCount }, (_, index) => [index, definition(index)]));
  const context = fc.record(model, { requiredKeys: [] });
  const choice = fc.record({ axis: fc.nat(axisNames.length - 1), option: fc.constantFrom(...options) });
  const project = fc.record({
    base: fc.record(model),
    axes: fc.tuple(...axisNames.map(() => fc.tuple(...options.map(() => context)))),
    nests: fc.array(fc.array(fc.uniqueArray(choice, { selector: ({ axis }) => axis }), { maxLength: 4 }), {
      minLength: 20,
      maxLength: 20,
    }),
  });
  const toTokens = (set) => ({
    space: Object.fromEntries(
      Object.entries(set).map(([key, value]) => [
        key,
        length(Array.isArray(value) ? value.map((at) => `{space.${at}}`).join(' + ') : value),
      ]),
    ),
  });
  const keys = ['marginTop', 'marginRight', 'marginBottom', 'marginLeft', 'paddingTop'];
  const style = Object.fromEntries(keys.map((key, index) => [key, `var(--sheer-space-${index})`]));
  const { page } = await newPage();

  for (const { base, axes, nests } of fc.sample(project, { seed: 15, numRuns: 25 })) {
    const modifiers = axes.map((sets, axis) => [
      axisNames[axis],
      Object.fromEntries(sets.map((set, option) => [axisNames[axis] + option, toTokens(set)])),
    ]);
    const css = await compile(resolver(toTokens(base), Object.fromEntries(modifiers)));
    const expected = nests.map((nest) => {
      const merged = Object.assign(
        {},
        base,
        ...axes.map((sets, axis) => sets[nest.flat().findLast((one) => one.axis === axis)?.option ?? 0]),
      );
      const valueOf = (at) =>
        Array.isArray(merged[at]) ? merged[at].reduce((sum, other) => sum + valueOf(other), 0) : merged[at];
      return keys.map((_, at) => `${valueOf(at)}px`).join(' ');
    });
    const themes = nests.map((nest) =>
      named(...nest.map((node) => node.map(({ axis, option }) => axisNames[axis] + option))),
    );
    expect(await measure(page, css, themes, style)).toEqual(expected);
  }
});

test('the CSS grows with the sum of the axes', async () => {
  async function sizeWith(count) {
    const axes = Array.from({ length: count }, (_, axis) => `axis${axis}`);
    const contexts = (axis) =>
      Object.fromEntries([1, 2, 3, 4].map((option) => [`${axis}-${option}`, { [axis]: token(option) }]));
    const all = { space: { all: length(axes.map((axis) => `{${axis}}`).join(' * ')) } };
    return (await compile(resolver(all, Object.fromEntries(axes.map((axis) => [axis, contexts(axis)]))))).length;
  }
  const [two, four, eight] = [await sizeWith(2), await sizeWith(4), await sizeWith(8)];
  expect((eight - four) / (four - two)).toBeLessThan(2.2);
});
