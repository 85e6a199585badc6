import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

/** Changes a file of an app until the test ends. */
export function edit(folder, name, from, to) {
  const path = join(folder, name);
  const before = readFileSync(path, 'utf8');
  expect(before).toMatch(from);
  onTestFinished(() => writeFileSync(path, before));
  writeFileSync(path, before.replace(from, to));
}

/** With a development server running: a token and a prop reach the `main` of the open page, though a file is broken. */
export async function checkEdits(folder, file, { css }) {
  const shown = (property) => expect.poll(() => css('main', property).catch(() => 'reloading'));
  const tokens = join(folder, 'tokens.json');
  const text = readFileSync(tokens, 'utf8');
  onTestFinished(() => writeFileSync(tokens, text));
  await shown('paddingTop').toBe('3px');
  writeFileSync(join(folder, 'broken.js'), 'export const = {');

  // Turbopack misses a change to CSS that comes before the page has subscribed to it, so this is repeated.
  let pixels = 3;
  async function editToken() {
    const before = await css('main', 'paddingTop').catch(() => '3px');
    if (before === '3px') writeFileSync(tokens, text.replace('3px', `${++pixels}px`));
    return before;
  }
  await expect.poll(editToken, { interval: 2000 }).not.toBe('3px');
  await shown('paddingTop').toBe(`${pixels}px`);

  edit(folder, file, /(?<=gap(="|: '))small/, 'xxlarge');
  await shown('rowGap').toBe('48px');
}
