// Follows docs/getting-started.md as it is written: its commands, and its files in their order.
import { copyFileSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import axe from 'axe-core';
import { Lexer } from 'marked';
import { expect, inject, test } from 'vitest';
import { newPage } from '../support/chromium.js';
import { mustRun } from '../support/run.js';
import { scratch, writeTree } from '../support/scratch.js';
import { appIn } from './app.js';

const hosts = {
  Vite: { styles: 'dist/assets', dev: ['vite', '--host'], serve: ['vite', 'preview', '--host'] },
  'Next.js': { styles: '.next/static', dev: ['next', 'dev', '--hostname'], serve: ['next', 'start', '--hostname'] },
};
const env = {
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_yes: 'true',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};

/** The page's blocks of code, without those under the other host's heading. */
function blocksFor(host) {
  let heading = '';
  return Lexer.lex(readFileSync('docs/getting-started.md', 'utf8')).filter((token) => {
    if (token.type === 'heading') heading = token.text;
    return token.type === 'code' && (!heading.startsWith('With ') || heading === `With ${host}`);
  });
}

async function open(app, [command, ...args]) {
  const { url, stop } = await app.start(command, [...args, '127.0.0.1', '--port', '0'], env);
  const view = await newPage({ reducedMotion: 'reduce' });
  await view.page.goto(url);
  return { ...view, stop };
}

test.each(Object.keys(hosts))('the steps for %s lead to a branded, responsive page', async (host) => {
  let folder = scratch();
  copyFileSync(inject('tarball'), join(folder, basename(inject('tarball'))));
  const app = appIn(join(folder, 'my-app'));

  let development;
  for (const { lang, text } of blocksFor(host)) {
    if (lang !== 'sh') {
      const [, first, forNext = first] = /^(?:\/\/|<!--) ([\w./]+)(?:, or (\S+) with Next\.js)?/.exec(text)!;
      writeTree(folder, { [host === 'Vite' ? first : forNext]: text });
      // The reader starts the server after the first page, and leaves it running.
      if (forNext !== 'app/page.tsx') continue;
      development ??= await open(app, hosts[host].dev);
      await development.page.getByText(text.includes('<Plan') ? 'Choose Team' : 'Choose a plan').waitFor();
      continue;
    }
    if (development) {
      await expect.poll(() => development.css('article + article button', 'backgroundColor')).toBe('rgb(11, 107, 93)');
      await development.stop();
    }
    // A new major version of a template must not fail a run that changed nothing.
    const pinned = text.replace('vite@latest', 'vite@9').replace('next-app@latest', 'next-app@16');
    for (const [command, ...args] of pinned.split('\n').map((line) => line.split(' '))) {
      if (command === 'cd') folder = join(folder, args[0]);
      else mustRun(command, args, folder, env);
    }
  }

  expect(gzipSync(app.built(hosts[host].styles, '.css')).length).toBeLessThan(3500);
  const { page, css, gaps, messages } = await open(app, hosts[host].serve);
  const columns = async () => (await css('main > div', 'gridTemplateColumns')).split(' ').length;
  const violations = async () => (await page.evaluate(`${axe.source};axe.run()`)).violations.map(({ id }) => id);
  expect([await columns(), await gaps('main'), await gaps('article')]).toEqual([3, [8, 32], [4, 24]]);
  expect(await css('article + article', 'borderColor')).toBe('rgb(11, 107, 93)');
  expect([await css('button', 'borderRadius'), await page.locator('main *').count()]).toEqual(['10px', 15]);
  expect(await violations()).toEqual([]);

  await page.setViewportSize({ width: 360, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  expect([await columns(), await css('html', 'colorScheme'), await violations(), messages]).toEqual([
    1,
    'dark',
    [],
    [],
  ]);
});
