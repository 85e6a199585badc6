import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { createPluginSession } from '../../../dist/compiler/hosts/plugin-session.js';
import { newPage } from '../../support/chromium.js';
import { bin } from '../../support/run.js';
import { scratch } from '../../support/scratch.js';
import { startServer } from '../../support/start.js';
import { filesEnding, folder, log, paths, server } from './open.js';

const read = (file) => readFileSync(join(folder, file), 'utf8');

async function unprunedSheet() {
  const sheets = scratch();
  const session = createPluginSession(
    { prune: false, out: sheets },
    { root: resolve('site'), sheets, output: 'dist', call: '' },
  );
  return (await session.update()).css;
}

async function pictureOf(page, url) {
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.evaluate(() => document.fonts.ready);
  return page.screenshot({ fullPage: true, animations: 'disabled' });
}

const withoutAssets = (html) => html.replace(/<link rel="stylesheet".*?<\/head>/, '</head>');

test('the site is the same in production, in development and unpruned', async () => {
  expect(log).not.toContain('had not read');
  const { url: development } = await startServer(bin('vite'), ['site', '--host', '127.0.0.1', '--port', '0']);

  // Production is compiled, and development is not.
  const compiled = filesEnding('.js').filter((file) => read(file).includes('className:`sh-'));
  for (const name of ['app', 'dashboard']) expect(compiled).toContainEqual(expect.stringContaining(`/${name}-`));
  expect(paths.length).toBeGreaterThan(40);
  for (const path of paths) {
    const written = await (await fetch(development + path.slice(1))).text();
    expect.soft(withoutAssets(read(`${path}index.html`)), path).toBe(withoutAssets(written));
  }

  const fonts = filesEnding('.css').flatMap((file) => read(file).match(/@font-face\{.*?\}/g) ?? []);
  const body = fonts.join('') + (await unprunedSheet());
  // Each page takes seconds, so every one is compared only on request. The dashboard has stylesheets of its own.
  const pictured = process.env.ALL_PAGES
    ? paths.filter((path) => !path.includes('dashboard')).map((path) => path.slice(1))
    : ['', 'app/', 'app/settings/', 'patterns/data-table/'];

  for (const options of [{}, { viewport: { width: 360, height: 700 }, colorScheme: 'dark' }]) {
    const [plain, swapped] = [
      await newPage({ reducedMotion: 'reduce', ...options }),
      await newPage({ reducedMotion: 'reduce', ...options }),
    ];
    const swap = vi.fn((route) => route.fulfill({ contentType: 'text/css', body }));
    await swapped.page.route('**/*.css', swap);
    for (const path of pictured) {
      const picture = await pictureOf(plain.page, server.url + path);
      const others = [
        await pictureOf(swapped.page, server.url + path),
        await pictureOf(plain.page, development + path),
      ];
      expect
        .soft(
          others.map((other) => other.equals(picture)),
          `/${path}`,
        )
        .toEqual([true, true]);
    }
    expect([plain.messages, swap.mock.calls.length]).toEqual([[], pictured.length]);
  }
});
