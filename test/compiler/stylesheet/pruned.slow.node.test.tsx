import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { newPage } from '../../support/chromium.js';
import { Cards } from './apps/cards.js';
import { Dynamic } from './apps/dynamic.js';
import { commandSheet } from './build-app.js';

// These projects' names are not this checkout's.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const thousand = JSON.stringify({
  color: Object.fromEntries(
    Array.from({ length: 950 }, (_, index) => [
      `${['red', 'blue', 'gray', 'teal', 'pink'][index % 5]}.${Math.floor(index / 5) * 10}`,
      `#${(index + 0x100).toString(16)}`,
    ]),
  ),
  space: Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`step${index}`, index])),
});

/** Every computed property of every element. Variables are left out: pruning removes those that nothing reads. */
async function computedStyles(css, node) {
  const { page } = await newPage();
  await page.setContent(`<!doctype html><style>${css}</style>${renderToStaticMarkup(node)}`);
  const styles: string[] = [];
  for (const [width, colorScheme] of [
    [400, 'light'],
    [800, 'dark'],
    [1400, 'light'],
  ] as const) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.locator('article').first().hover();
    const read = (nodes) =>
      nodes.map((element) => {
        const style = getComputedStyle(element);
        return `${element.className} ${[...style]
          .filter((name) => !name.startsWith('--'))
          .map((name) => style.getPropertyValue(name))
          .join(';')}`;
      });
    styles.push(...(await page.$$eval('body *', read)));
  }
  return styles;
}

const configWith = (keep) =>
  `{ tokens: ${thousand}, themes: { night: { color: { accent: '{color.teal.30}' } } }, keep: ${keep} }`;
let wholeSheet;

test.each([
  ['cards', <Cards />, '[]', 2200],
  ['dynamic', <Dynamic fromData={['pink.70', 'step33']} />, "['pink.70', /^step3/]", 162_000],
])('pruned for the %s page, 1,000 tokens give every element the same styles', async (name, node, keep, budget) => {
  const pruned = commandSheet(configWith(keep), '--content', resolve(`test/compiler/stylesheet/apps/${name}.tsx`));
  const whole = await computedStyles((wholeSheet ??= commandSheet(configWith('[]'))), node);
  expect(whole.length).toBeGreaterThan(50);
  expect(await computedStyles(pruned, node)).toEqual(whole);
  expect(pruned.match(/sh-color-gray|sh-gap-step1/)).toBeNull();
  expect(gzipSync(pruned).length).toBeLessThanOrEqual(budget);
});
