import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { stylesheetFor } from './build-app.js';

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
  ['invoicing', 6500],
])('the %s take at most %i bytes of gzip, however large the token set', async (name, budget) => {
  const css = await stylesheetFor(apps[name]);
  expect(gzipSync(css).length).toBeLessThanOrEqual(budget);
  expect(await stylesheetFor(apps[name], large)).toBe(css);
});
