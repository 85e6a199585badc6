import { expect, test } from 'vitest';
import { newPage } from '../support/chromium.js';
import { asOurs, installedApp } from './app.js';
import { checkEdits } from './edits.js';

const app = installedApp('next-plugin', ['next@16.5', ...asOurs('react', 'react-dom')]);
const quiet = { NEXT_TELEMETRY_DISABLED: '1' };

let firstPicture;

/** Opens the page, which must look the same however it is served. */
async function open(command, flags, env = quiet) {
  const url = await app.start('next', [command, ...flags, '--hostname', '127.0.0.1', '--port', '0'], env);
  const view = await newPage({ reducedMotion: 'reduce' });
  await view.page.goto(url, { timeout: 200_000 });
  await expect.poll(() => view.css('main button', 'paddingLeft'), { timeout: 60_000 }).toBe('32px');
  const picture = await view.page.screenshot();
  expect(picture.equals((firstPicture ??= picture))).toBe(true);
  expect(view.messages).toEqual([]);
  return view;
}

test.each([
  ['Turbopack', []],
  ['webpack', ['--webpack']],
])('under %s, a build is pruned and compiled', async (_, flags) => {
  const output = app.run('next', ['build', ...flags], quiet);
  expect(output.match(/\[sheer\].*/g)).toEqual([expect.stringContaining('2 tokens')]);
  const css = app.built('.next/static', '.css');
  expect([css.includes('sh-Badge_tone-critical'), /unused|sh-Table|tone-caution/.test(css)]).toEqual([true, false]);
  // Every use is compiled, so neither side has the run time.
  for (const side of ['.next/static', '.next/server'])
    expect(app.built(side, '.js').includes('sheer-ui.registry'), side).toBe(false);
  await open('start', []);
});

test('unpruned, the page looks the same', async () => {
  const { page } = await open('dev', [], { ...quiet, UNPRUNED: '1' });
  const sheet = await page.evaluate(async () => (await fetch(document.styleSheets[0].href!)).text());
  expect(sheet.includes('sh-Table')).toBe(true);
});

test.each([
  ['Turbopack', []],
  ['webpack', ['--webpack']],
])('under %s, the development server follows edits', async (_, flags) => {
  await checkEdits(app.folder, 'app/page.jsx', await open('dev', flags));
});
