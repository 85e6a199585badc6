import { expect, test } from 'vitest';
import { pluginSummary } from '../../../dist/compiler/hosts/plugin-session.js';
import { printSummary } from '../../../src/compiler/hosts/summary-lines.js';
import { sessionFor } from '../stylesheet/build-app.js';

const words = (count) => Array.from({ length: count }, (_, index) => `word${index}`).join(' ');
const longest = (text) => Math.max(...text.split('\n').map((line) => line.length));

test.each([words(150), `${'folder/'.repeat(50)}a.json: ${words(9)}`, '😀x'.repeat(200), `sets: [open ${words(60)}`])(
  'a long line goes on below, indented, and loses nothing: %#',
  (line) => {
    const text = printSummary(['Short.', `  ${line}`]);
    expect(longest(text)).toBeLessThanOrEqual(line.includes('😀') ? 180 : 120);
    expect(text).toMatch(/^Short\.\n {2}\S.*(\n {4}\S.*)+$/);
    expect([text.replace(/\s/g, ''), text.isWellFormed()]).toEqual([`Short.${line.replaceAll(' ', '')}`, true]);
  },
);

test.each([
  `sets: ${JSON.stringify(["Ann's set]", words(40)])}`,
  `brand: { accent: '{color.brand 1}', neutral: '#123456' }`,
  '<Theme mode="dark">',
])('code to copy stays on one line: %#', (code) => {
  expect(printSummary([`${words(17)} ${code}. ${words(30)}`])).toContain(`\n  ${code}.`);
});

test("a plugin's summary is broken too", async () => {
  const themes = Object.fromEntries(
    words(60)
      .split(' ')
      .map((name) => [name, {}]),
  );
  const summary = pluginSummary(await sessionFor({ 'app.jsx': '' }, { themes }).update());
  expect([longest(summary) <= 120, summary]).toEqual([true, expect.stringContaining('word59')]);
});
