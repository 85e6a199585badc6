import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { newPage } from '../support/chromium.js';
import { mustRun, run } from '../support/run.js';
import { writeTree } from '../support/scratch.js';
import { asOurs, installedApp } from './app.js';

// Each folder of apps/vite is a small app. They share one install.
const app = installedApp('vite', [
  ...asOurs(
    'react',
    'react-dom',
    '@types/react',
    '@types/react-dom',
    'vite',
    'typescript',
    '@vanilla-extract/vite-plugin',
    '@vanilla-extract/recipes',
  ),
  'tailwindcss@4.3',
  '@tailwindcss/vite@4.3',
]);

async function buildAndOpen(name) {
  app.run('vite', ['build', name]);
  return app.open(`${name}/dist`);
}

test('with no plugin, a Card around a Stack is one element with the right gaps', async () => {
  const { page, gaps, messages } = await buildAndOpen('plain');
  expect([await gaps('#due'), await gaps('#undated')]).toEqual([[4, 16], [16]]);
  expect(await page.$$eval('#root *', (nodes) => nodes.map((node) => node.localName).join())).toBe(
    'article,h2,p,p,article,h2,p',
  );
  expect([await page.locator('style,[style]').count(), messages]).toEqual([0, []]);
  expect(app.built('plain/dist', '.js')).not.toMatch(/data-active-item|ariakit|nearest valid|sh-Button/i);
});

test("an app's own vanilla-extract plugin uses vars, sprinkles and createComponent", async () => {
  const { css, messages } = await buildAndOpen('extract');
  expect([
    await css('aside', 'padding'),
    await css('aside', 'marginTop'),
    await css('aside', 'gap'),
    await css('aside', 'fontWeight'),
    messages,
  ]).toEqual(['24px 24px 2px', '32px', '8px', '700', []]);
  // Its own sprinkles read a token that nothing else keeps.
  const ofStrip = ['display', 'scrollSnapType', 'scrollPaddingLeft'].map((property) => css('nav', property));
  expect(await Promise.all(ofStrip)).toEqual(['flex', 'x mandatory', '40px']);
});

test('a client-only app has the stored mode before its own script loads', async () => {
  const { page, css } = await buildAndOpen('stored-mode');
  expect(await css('html', 'backgroundColor')).toBe('rgb(250, 250, 252)');
  await page.getByRole('button').click();
  await page.route('**/*.js', (route) => route.abort());
  await page.reload();
  expect([await page.getByRole('button').count(), await css('html', 'backgroundColor')]).toEqual([
    0,
    'rgb(15, 16, 20)',
  ]);
});

test('an app emits declarations for components built on ours', () => {
  expect(run(app.bin('tsc'), ['-p', 'library'], app.folder)).toEqual({ status: 0, output: '' });
  expect(app.built('library/dist', '.d.ts')).not.toContain('node_modules');
});

test('a server-rendered page holds under a policy with no inline styles', async () => {
  app.run('vite', ['build', 'strict']);
  mustRun(process.execPath, ['strict/render.js'], app.folder);
  const { page, css, gaps, messages } = await app.open('strict/dist', {
    'content-security-policy': "default-src 'self'; script-src 'self' 'nonce-n'",
  });
  expect(await gaps('main')).toEqual([4, 24]);
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem').waitFor();
  expect([await css('main', 'backgroundColor'), await css('[role=menu]', 'backgroundColor'), messages]).toEqual([
    'rgb(15, 16, 20)',
    'rgb(24, 26, 32)',
    [],
  ]);
});

test('the layered stylesheet beats the Tailwind reset and yields to its utilities', async () => {
  const { css, gaps } = await buildAndOpen('tailwind');
  expect([await css('article', 'padding'), await css('h2', 'fontSize'), await gaps('article')]).toEqual([
    '4px 24px 24px',
    '24px',
    [8],
  ]);
});

test('a token file, the command, a type error and the right pixels', async () => {
  const folder = join(app.folder, 'command');
  mustRun(app.bin('sheer'), ['build'], folder);
  const { output } = run(app.bin('tsc'), [], folder);
  expect([...output.matchAll(/^src\/(\S+)\((\d+),/gm)].map(([, file, line]) => `${file}:${line}`)).toEqual([
    'wrong.tsx:3',
    'wrong.tsx:4',
    'wrong.tsx:5',
  ]);

  const { css, gaps } = await buildAndOpen('command');
  expect([await gaps('main'), await css('main', 'backgroundColor'), await css('h2', 'color')]).toEqual([
    [10],
    'rgb(0, 0, 255)',
    'rgb(0, 128, 0)',
  ]);

  const warnings = mustRun(
    process.execPath,
    ['--input-type=module', '-e', "import { Box } from 'sheer-ui'; Box({ padding: '400', margin: '4000' })"],
    folder,
  );
  expect(warnings).toMatch(/^Sheer: Box has no margin "4000".* are "400".*\n$/);
});

test('the plugin prunes a build, and keeps what lists, packages and the server use', async () => {
  writeTree(app.folder, {
    'node_modules/kit/package.json': {
      name: 'kit',
      type: 'module',
      exports: './index.js',
      peerDependencies: { 'sheer-ui': '*' },
    },
    'node_modules/kit/index.js':
      "import { boxProps } from 'sheer-ui'; import { size } from './size.js'; export const kitProps = () => boxProps({ marginBottom: size });",
    'node_modules/kit/size.js': "export const size = 'xxxlarge';",
  });
  const { page, css } = await buildAndOpen('plugin');
  expect(await page.$$eval('p', (nodes) => nodes.map((node) => getComputedStyle(node).padding))).toEqual([
    '3px',
    '5px',
  ]);
  expect(await css('aside', 'marginBottom')).toBe('64px');
  const built = app.built('plugin/dist', '.css');
  expect([/sh-opacity-faint/.test(built), /unused|sh-Button\{/.test(built)]).toEqual([true, false]);
  expect(gzipSync(built).length).toBeLessThan(4000);
  expect(existsSync(join(app.folder, 'plugin/src/sheer/tokens.d.ts'))).toBe(true);
});

test('the plugin reloads tokens, shows an error, and warns of wrong names alone', async () => {
  const { url } = await app.start('vite', ['plugin', '--host', '127.0.0.1', '--port', '0']);
  const { page, css, messages } = await newPage();
  await page.goto(url);
  const tokens = (value) =>
    writeTree(app.folder, {
      'plugin/tokens.json': { space: { $type: 'dimension', snug: { $value: value }, roomy: { $value: '5px' } } },
    });

  await expect.poll(() => css('p', 'padding')).toBe('3px');
  expect([...new Set(messages)]).toEqual([expect.stringMatching(/Box has no gap "rooomy".* are "roomy"/)]);
  tokens('{gone}');
  await expect.poll(() => page.locator('vite-error-overlay').count()).toBe(1);
  expect(await css('p', 'padding')).toBe('3px');
  tokens('9px');
  await expect.poll(() => css('p', 'padding').catch(() => 'reloading')).toBe('9px');
  await expect.poll(() => page.locator('vite-error-overlay').count()).toBe(0);
});
