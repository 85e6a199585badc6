import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { propsPage } from '../scripts/reference/props-page.js';
import { entries, readReference } from '../scripts/reference/read-reference.js';

const page = propsPage(readReference());

test('docs/props.md is up to date. If this fails, run `npm run reference`', () => {
  expect(readFileSync('docs/props.md', 'utf8')).toBe(page);
});

test.each(entries)('it has a section for each component of the entry %s', async (entry) => {
  const exported = Object.keys(await import(entry === 'index' ? 'sheer-ui' : `sheer-ui/${entry}`));
  const missing = exported.filter((name) => /^[A-Z]/.test(name) && !page.includes(`\n### ${name}\n`));
  expect(missing).toEqual(entry === 'index' ? ['Slot', 'Slottable', 'ThemeScript'] : []);
});

test("it gives a prop's values and conditions", () => {
  expect(page).toContain('| `padding` | [space token](#tokens) | breakpoints, containers |');
  expect(page).toContain('| `spacing` | [space token](#tokens), `[value]`, array | breakpoints |');
  expect(page).toContain('| `variant` | `ghost`, `outline`, `soft`, `solid` |');
});
