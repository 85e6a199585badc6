// The figures that do not depend on the machine, most with about 10% of room: they guard against
// regression, and are no reason to shorten source. docs/performance.md has the method.
import { readFileSync } from 'node:fs';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { buildContender, readBuilt } from '../bench/build.js';
import { makeCards } from '../bench/cards.js';
import { Page } from '../bench/contenders/sheer/page.js';
import { gzipped, prunedStylesheet } from '../bench/bytes.js';
import { checkStyledUses, checkUses } from '../bench/measures/types.js';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

test('a card is 7 elements, and 1,000 of them are under 460 kB of HTML', () => {
  const html = renderToString(createElement(Page, { cards: makeCards(1000) }));
  expect(html.match(/<[a-z]/g)).toHaveLength(7000);
  expect(html.length).toBeLessThan(460_000);
});

test('the page needs at most 9.2 kB of JavaScript, with no development message', async () => {
  const js = readBuilt(await buildContender('sheer', 'size'), '.js');
  expect(gzipped(js)).toBeLessThanOrEqual(9200);
  expect(js).not.toMatch(/console\.|process\.|nearest|Bare text|getBuiltinModule|rebeccapurple/);
});

test('the pruned stylesheet is at most 2 kB', () => {
  expect(gzipped(prunedStylesheet())).toBeLessThanOrEqual(2000);
});

test('the whole stylesheet is under 81.5 kB', () => {
  expect(gzipped(readFileSync('dist/styles.css', 'utf8'))).toBeLessThan(81_500);
});

test('sheer-ui/brand is under 6 kB, with the colour library', async () => {
  const rolldownOptions = { input: 'dist/brand.js', preserveEntrySignatures: 'strict' };
  const { output } = await build({ configFile: false, logLevel: 'warn', build: { write: false, rolldownOptions } });
  expect(gzipped(output[0].code)).toBeLessThan(6000);
});

test('500 uses type-check in 10,500 instantiations, and a wrong token still fails', () => {
  const { instantiations, errorLines } = checkUses();
  expect(instantiations).toBeLessThanOrEqual(10_500);
  expect(errorLines).toEqual([501]);
});

test('500 uses of ten styled components type-check in 20,000 instantiations, and a wrong value still fails', () => {
  const { instantiations, errorLines } = checkStyledUses();
  expect(instantiations).toBeLessThanOrEqual(20_000);
  expect(errorLines).toEqual([501]);
});
