import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createPluginSession } from '../../dist/compiler/hosts/plugin-session.js';
import { newPage } from '../support/chromium.js';
import { bin, mustRun } from '../support/run.js';
import { scratch } from '../support/scratch.js';
import { serve } from '../support/serve.js';
import { startServer } from '../support/start.js';

const listIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .map(String)
    .filter((file) => file.endsWith(ending));

async function unprunedSheet() {
  const sheets = scratch();
  const session = createPluginSession(
    { prune: false, out: sheets },
    { root: resolve('site'), sheets, output: 'dist', call: '' },
  );
  return (await session.update()).css;
}

async function pictureOf(page, url) {
  await page.goto(url, { timeout: 120_000, waitUntil: 'networkidle' });
  await page.evaluate(() => document.fonts.ready);
  return page.screenshot({ fullPage: true, animations: 'disabled' });
}

test('the site looks the same in production, in development and unpruned', { timeout: 900_000 }, async () => {
  const folder = scratch();
  expect(mustRun(bin('vite'), ['build', 'site', '--outDir', folder])).not.toContain('had not read');
  const built = await serve(folder);
  onTestFinished(built.close);
  const development = await startServer(bin('vite'), ['site', '--host', '127.0.0.1', '--port', '0']);

  const fonts = listIn(folder, '.css').flatMap(
    (file) => readFileSync(join(folder, file), 'utf8').match(/@font-face\{.*?\}/g) ?? [],
  );
  const body = fonts.join('') + (await unprunedSheet());
  const all = listIn(folder, 'index.html').map((file) => file.replace('index.html', ''));
  // Each page takes seconds, so every one is compared only on request.
  const paths = process.env.ALL_PAGES ? all : ['', 'app/', 'app/settings/', 'dashboard/'];

  for (const options of [{}, { viewport: { width: 360, height: 700 }, colorScheme: 'dark' }]) {
    const [plain, swapped] = [
      await newPage({ reducedMotion: 'reduce', ...options }),
      await newPage({ reducedMotion: 'reduce', ...options }),
    ];
    await swapped.page.route('**/*.css', (route) => route.fulfill({ contentType: 'text/css', body }));
    for (const path of paths) {
      const picture = await pictureOf(plain.page, built.url + path);
      const others = [await pictureOf(swapped.page, built.url + path), await pictureOf(plain.page, development + path)];
      expect
        .soft(
          others.map((other) => other.equals(picture)),
          `/${path}`,
        )
        .toEqual([true, true]);
    }
    expect(plain.messages).toEqual([]);
  }
});
