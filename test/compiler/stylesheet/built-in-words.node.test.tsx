// The conditions and values that Sheer has, but that need the build step.
import { readFileSync } from 'node:fs';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { newPage } from '../../support/chromium.js';
import { Modes, Parts, Values, Widths } from './apps/built-in-words.js';
import { classesWithRules, commandSheet, stylesheetFor } from './build-app.js';

// This process has no build step.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const files = { 'app.tsx': readFileSync('test/compiler/stylesheet/apps/built-in-words.tsx', 'utf8') };
const appOf = (jsx) => ({
  'app.tsx': `import { Box, Columns, Stack } from 'sheer-ui'; export default (data) => <>${jsx}</>;`,
});

async function show(element, config?) {
  const view = await newPage();
  const sheet = await stylesheetFor(files, config);
  await view.page.setContent(`<!doctype html><style>${sheet}</style>${renderToStaticMarkup(element)}`);
  return view;
}

test('smallTablet and extraWide order and merge with the other breakpoints by width', async () => {
  const { page, css } = await show(<Widths />);
  const at = async (width) => {
    await page.setViewportSize({ width, height: 600 });
    const lengths = [css('#all', 'paddingTop'), css('#merged', 'paddingTop'), css('#second', 'marginTop')];
    return [...(await Promise.all(lengths)).map(parseFloat), await css('#columns', 'flexDirection')];
  };
  expect(await at(639)).toEqual([0, 4, 0, 'column']);
  expect(await at(640)).toEqual([8, 8, 0, 'row']);
  expect(await at(768)).toEqual([16, 8, 8, 'row']);
  expect(await at(1535)).toEqual([24, 8, 8, 'row']);
  expect(await at(1536)).toEqual([32, 8, 24, 'row']);
});

test.each([
  [{ smallTablet: 480, extraWide: '100em' }, ['30em', '100em']],
  [{ tablet: 700, wide: 1400 }, ['40em', '96em']],
  [{ tablet: 600, wide: 1600 }, ['31.25em', '120em']],
])('with the breakpoints %j, the outer two are at %j', async (breakpoints, widths) => {
  const css = await stylesheetFor(appOf(`<Box order={{ smallTablet: 1, extraWide: 2 }} />`), { breakpoints });
  expect(css.match(/(?<=min-width:)[\d.]+em/g)).toEqual(widths);
});

test('dark and light follow the nearest mode, and a child that one hides takes its gap with it', async () => {
  const choices = ['light', 'dark', 'system'];
  const chains = Array.from({ length: 3 ** 4 }, (_, count) =>
    Array.from(count.toString(3).padStart(4, '0'), (digit) => choices[digit]),
  );
  const { page } = await show(chains.map((modes) => <Modes key={modes.join()} modes={modes} />));
  for (const [media, colorScheme] of [
    ['screen', 'light'],
    ['screen', 'dark'],
    ['print', 'dark'],
  ]) {
    await page.emulateMedia({ media, colorScheme });
    const found = await page.$$eval('.sh-Theme', (themes) =>
      themes.map((theme) => {
        const { order, marginTop } = getComputedStyle(theme.querySelector('[data-probe]'));
        return `${getComputedStyle(theme).zIndex} ${order} ${marginTop}`;
      }),
    );
    const isDark = (mode) => media === 'screen' && (mode === 'system' ? colorScheme : mode) === 'dark';
    expect(found).toEqual(chains.flat().map((mode) => (isDark(mode) ? '2 2 0px' : '1 1 8px')));
  }
});

test("a pseudo-element's values are its own, and first, last and highlighted hold", async () => {
  const { page, css, gaps } = await show(<Parts />);
  const of = (selector, pseudo, ...keys) =>
    page.$eval(selector, (node, [part, names]) => names.map((key) => getComputedStyle(node, part)[key]), [
      pseudo,
      keys,
    ]);

  const layers = await page.$$eval('#list>*', (nodes) => nodes.map((node) => getComputedStyle(node).zIndex));
  expect(layers).toEqual(['1', 'auto', 'auto', '3']);
  expect(await gaps('#list')).toEqual([8, 8, 8]);
  expect(await of('#marked', null, 'paddingTop', 'borderTopWidth')).toEqual(['24px', '0px']);
  expect(await of('#marked', '::before', 'content', 'paddingTop')).toEqual(['""', '8px']);
  expect(await of('#marked', '::after', 'content', 'paddingTop', 'borderTopWidth')).toEqual(['""', '3px', '2px']);
  expect([await css('input', 'opacity'), ...(await of('input', '::placeholder', 'opacity'))]).toEqual(['1', '0.75']);
  await page.$eval('dialog', (dialog) => dialog.showModal());
  expect([await css('dialog', 'opacity'), ...(await of('dialog', '::backdrop', 'opacity'))]).toEqual(['1', '0.25']);
});

test("a project's own condition of such a name keeps its meaning, its class and its strength", async () => {
  const conditions = { dark: '.dark &', before: '&[data-before]', smallTablet: '@media (width > 1px)' };
  const app = appOf(`<Box order={{ dark: 1, before: 2, smallTablet: 3, disabled: 0 }} />`);
  const css = await stylesheetFor(app, { conditions });
  expect(css.split('\n').filter((rule) => /_order-|content/.test(rule))).toEqual([
    ':where(:disabled,[aria-disabled=true]).sh-x_order-0{order:0}',
    ':where(.dark *).sh-dark_order-1{order:1}',
    ':where([data-before]).sh-before_order-2{order:2}',
    '@media (width > 1px){.sh-smallTablet_order-3{order:3}}',
  ]);
});

const withValues = {
  tokens: { color: { accent: '#0000ff', 'brand/20': '#00ff00', brand: '#ff0000' } },
  animations: {
    slideIn: {
      keyframes: { from: { translate: '100% 0', paddingTop: 'large', color: '{color.brand}' } },
      duration: 'slow',
      easing: 'enter',
      delay: 60_000,
      fillMode: 'backwards',
    },
    spinOnce: { keyframes: { to: { rotate: '1turn' } }, duration: '3s' },
  },
};

test('a colour takes a share of its opacity, unless a token has that very name', async () => {
  const { page, css } = await show(<Values />, withValues);
  expect([await css('#share', 'backgroundColor'), await css('#share', 'color')]).toEqual([
    'color(srgb 0 0 1 / 0.5)',
    'rgb(0, 255, 0)',
  ]);
  await page.addStyleTag({ content: '#carried{height:9px}' });
  await page.hover('#carried');
  expect(await css('#carried', 'borderTopColor')).toBe('color(srgb 0 0 1 / 0.25)');
});

test("the config's animations run, merge as the built-in ones do, and stop under reduced motion", async () => {
  const { page, css } = await show(<Values />, withValues);
  const keys = ['animationName', 'animationDuration', 'translate', 'paddingTop', 'color'];
  const sliding = () => Promise.all(keys.map((key) => css('#sliding', key)));
  expect(await sliding()).toEqual(['sh-slideIn', '0.4s', '100%', '24px', 'rgb(255, 0, 0)']);
  expect(await css('#slow', 'animationDuration')).toBe('3s');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect([await css('#sliding', 'animationName'), await css('#slow', 'animationName')]).toEqual(['none', 'none']);
});

test('an animation has rules where it is used, and in a whole stylesheet', async () => {
  const pruned = await stylesheetFor(appOf('<Box animation="spinOnce" />'), withValues);
  expect(pruned.match(/(?<=@keyframes )[\w-]+/g)).toEqual(['sh-spinOnce']);
  expect(commandSheet(withValues)).toMatch(/\.sh-animation-slideIn\{[^]*@keyframes sh-slideIn/);
});

const keyframes = { to: { opacity: 0 } };

test.each([
  [{ 'a b': { keyframes } }, /animations\.a b: this cannot name/],
  [{ out: {} }, /out\.keyframes: there are none/],
  [{ out: { keyframes: { '}a{': {} } } }, /this is no keyframe/],
  [{ out: { keyframes: { to: { color: 'red}' } } } }, /could leave its declaration/],
  [{ out: { keyframes: { to: { 'a:b;c': 1 } } } }, /no CSS declaration/],
  [{ out: { keyframes: { to: { color: '{color.acent}' } } } }, /not a token[^]*"accent"/],
  [{ out: { keyframes, duration: 'medum' } }, /out\.duration[^]*"medium"/],
  [{ out: { keyframes, iterations: 'often' } }, /a number above 0, infinite/],
  [{ out: { keyframes, time: 1 } }, /no such option/],
])('the animations %j stop the build', async (animations, message) => {
  await expect(stylesheetFor({}, { animations })).rejects.toThrow(message);
});

const unknowns = `<Box color={data.color} /><Stack spacing={data.gaps} /><Columns collapseBelow={data.width} />`;
const unpackagedIn = (css) => [...classesWithRules(css)].filter((name) => /^sh-[a-z]\w+_|color-\w+__2f_/.test(name));

test.each([true, 'tight'])(
  'with prune: %s, an unknown value has them only where the source writes them',
  async (prune) => {
    const unrelated = `export const state = (a) => send({ id: a, first: a, last: a, dark: a, placeholder: a }, 'before', 50);`;
    expect(
      unpackagedIn(await stylesheetFor({ ...appOf(unknowns), 'state.ts': unrelated }, undefined, { prune })),
    ).toEqual([]);

    const written = `export const start = () => send({ base: 'text', dark: 'accent' }, 'extraWide', 'accent/50');`;
    const kept = unpackagedIn(await stylesheetFor({ ...appOf(unknowns), 'state.ts': written }, undefined, { prune }));
    expect(kept).toContain('sh-dark_color-accent');
    expect(kept.filter((name) => !/extraWide|-accent__2f_50$/.test(name))).toHaveLength(1);
    expect(kept).toContain('sh-color-accent__2f_50');
    expect(kept).toContain('sh-extraWide_flexDirection-row');
  },
);

test('a name that is partly known keeps the shares that it can spell', async () => {
  const kept = unpackagedIn(
    await stylesheetFor(appOf('<Box color={`${data.tone}Subtle/10`} />'), undefined, { prune: 'tight' }),
  );
  expect(kept).toEqual(['accent', 'caution', 'critical', 'positive'].map((tone) => `sh-color-${tone}Subtle__2f_10`));
});
