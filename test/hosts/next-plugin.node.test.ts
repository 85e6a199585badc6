import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newPage } from '../support/chromium.js';
import { asOurs, installedApp } from './app.js';
import { checkEdits, edit } from './edits.js';

const app = installedApp('next-plugin', [
  'next@16.5',
  'tailwindcss@4.3',
  '@tailwindcss/postcss@4.3',
  '@tailwindcss/turbopack@4.3',
  ...asOurs('react', 'react-dom'),
]);
const quiet = { NEXT_TELEMETRY_DISABLED: '1' };

async function serve(command, flags, env = quiet) {
  // The last server was killed, and keeps its folder until the system has removed its process.
  rmSync(join(app.folder, '.sheer/claims'), { recursive: true, force: true });
  const { url, stop } = await app.start('next', [command, ...flags, '--hostname', '127.0.0.1', '--port', '0'], env);
  const view = await newPage({ reducedMotion: 'reduce' });
  await view.page.goto(url);
  await expect.poll(() => view.css('main button', 'paddingLeft')).toBe('32px');
  expect(await view.css('.sh-Badge', 'borderRadius')).toBe('0px');
  expect(view.messages).toEqual([]);
  return { ...view, stop, picture: await view.page.screenshot() };
}

async function unprunedPicture() {
  const { page, stop, picture } = await serve('dev', [], { ...quiet, UNPRUNED: '1' });
  const sheet = await page.evaluate(async () => (await fetch(document.styleSheets[0].href!)).text());
  expect(sheet.includes('sh-Table')).toBe(true);
  await page.close();
  await stop();
  return picture;
}

let unpruned;

/** Opens the page, which must look as it does when it is neither pruned nor compiled. */
async function open(command, flags, env?) {
  unpruned ??= await unprunedPicture();
  const view = await serve(command, flags, env);
  expect(view.picture.equals(unpruned)).toBe(true);
  return view;
}

test.each([
  ['Turbopack', []],
  ['webpack', ['--webpack']],
])('under %s, a build is pruned and compiled, through Tailwind too', async (_, flags) => {
  const output = app.run('next', ['build', ...flags], quiet);
  expect(output.match(/\[sheer\].*/g)).toEqual([expect.stringContaining('2 tokens')]);
  const css = app.built('.next/static', '.css');
  expect([css.includes('sh-Badge_tone-critical'), /unused|sh-Table|tone-caution/.test(css)]).toEqual([true, false]);
  expect(css).toMatch(/@layer sheer\{[^]*--sheer-space-snug:3px/);
  // Every use is compiled, so neither side has the run time.
  for (const side of ['.next/static', '.next/server'])
    expect(app.built(side, '.js').includes('sheer-ui.registry'), side).toBe(false);
  const view = await open('start', []);
  await view.page.goto(new URL('tailwind', view.page.url()).href);
  expect(await view.css('main', 'padding')).toBe('4px 3px 3px');
});

test.each([
  ['Turbopack', [], { TAILWIND_LOADER: '1' }],
  ['webpack', ['--webpack'], {}],
])('under %s, the development server follows edits, through Tailwind too', async (_, flags, env) => {
  const view = await open('dev', flags, { ...quiet, ...env });
  await checkEdits(app.folder, 'app/(plain)/page.jsx', view);
  const edited = await view.css('main', 'paddingTop');
  await view.page.goto(new URL('tailwind', view.page.url()).href);
  expect(await view.css('main', 'paddingLeft')).toBe(edited);
  // Tailwind notes a file's time after its first read, and so can miss a change in between. The next one reaches it.
  let edits = 0;
  async function editAndReload() {
    const props = `padding="xxxlarge" margin="${edits++ % 2 ? 'small' : 'large'}"`;
    edit(app.folder, 'app/(tailwind)/tailwind/page.jsx', /padding="\w+"( margin="\w+")?/, props);
    await view.page.reload();
    return view.css('main', 'padding');
  }
  const shown = () => editAndReload().catch(() => 'reloading');
  await expect.poll(shown, { interval: 2000 }).toBe('4px 64px 64px');
  expect(readdirSync(join(app.folder, '.sheer')).filter((name) => /-\d/.test(name))).toEqual([]);
});
