// The conditions and values that Sheer has, but that need the build step.
import { readFileSync } from 'node:fs';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { newPage } from '../../support/chromium.js';
import { Modes, Parts, Widths } from './apps/built-in-words.js';
import { classesWithRules, stylesheetFor } from './build-app.js';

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

const unknowns = `<Box color={data.color} /><Stack spacing={data.gaps} /><Columns collapseBelow={data.width} />`;
const unpackagedIn = (css) => [...classesWithRules(css)].filter((name) => /^sh-[a-z]\w+_|color-\w+__2f_/.test(name));

test.each([true, 'tight'])(
  'with prune: %s, an unknown value has them only where the source writes them',
  async (prune) => {
    const unrelated = `export const state = (a) => send({ id: a, first: a, last: a, dark: a, placeholder: a }, 'before', 50);`;
    expect(
      unpackagedIn(await stylesheetFor({ ...appOf(unknowns), 'state.ts': unrelated }, undefined, { prune })),
    ).toEqual([]);

    const written = `export const start = () => send({ base: 'text', dark: 'accent' }, 'extraWide');`;
    const kept = unpackagedIn(await stylesheetFor({ ...appOf(unknowns), 'state.ts': written }, undefined, { prune }));
    expect(kept.filter((name) => !name.includes('extraWide'))).toEqual(['sh-dark_color-accent']);
    expect(kept).toContain('sh-extraWide_flexDirection-row');
  },
);
