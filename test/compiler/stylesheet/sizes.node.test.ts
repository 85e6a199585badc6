import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { App } from '../../../bench/admin/src/app.js';
import { pages } from '../../../bench/admin/src/pages/pages.js';
import { adminStylesheet, gzipped } from '../../../bench/bytes.js';
import { lostIn, stylesheetFor } from './build-app.js';

const invoicing = 'test/compiler/stylesheet/apps/invoicing';
const apps = {
  cards: { 'page.tsx': readFileSync('bench/contenders/sheer/page.tsx', 'utf8') },
  invoicing: Object.fromEntries(
    readdirSync(invoicing).map((name) => [name, readFileSync(`${invoicing}/${name}`, 'utf8')]),
  ),
};

const shades = (start) =>
  Object.fromEntries(Array.from({ length: 900 }, (_, index) => [`shade.${index}`, `#${(start + index).toString(16)}`]));
const large = {
  tokens: { color: shades(0x100) },
  themes: { dim: { color: shades(0x600) }, loud: { color: { accent: 'red' } } },
};

test.each([
  ['cards', 2000],
  ['invoicing', 6800],
])('the %s take at most %i bytes of gzip, however large the token set', async (name, budget) => {
  const css = await stylesheetFor(apps[name]);
  expect(gzipSync(css).length).toBeLessThanOrEqual(budget);
  expect(await stylesheetFor(apps[name], large)).toBe(css);
});

test.each([
  [true, 56_000, 1_100_000],
  ['tight', 15_500, 118_000],
] as const)('with prune: %s, the admin app has all its rules in %i bytes of gzip and %i raw', (prune, gzip, raw) => {
  const css = adminStylesheet(prune);
  expect(gzipped(css)).toBeLessThanOrEqual(gzip);
  expect(css.length).toBeLessThanOrEqual(raw);

  const shop = JSON.parse(readFileSync('bench/admin/public/shop.json', 'utf8'));
  const html = pages.map(({ id }) => renderToStaticMarkup(createElement(App, { shop, initialPage: id }))).join('');
  // Only the data names this one.
  expect(html).toContain('sh-background-criticalSubtle');
  expect(lostIn(html, css)).toEqual([]);
});
