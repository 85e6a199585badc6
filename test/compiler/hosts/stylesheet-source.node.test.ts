// An app whose own globals.css is its token source.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Button, Card, Theme } from 'sheer-ui';
import { expect, test } from 'vitest';
import { Session } from '../../../dist/compiler/hosts/session.js';
import { newPage } from '../../support/chromium.js';
import { run } from '../../support/run.js';
import { scratch, writeTree } from '../../support/scratch.js';
import { color } from '../tokens/read.js';
import { buildCss, main, serveCss } from './small-app.js';

const globals = `@layer base {
  :root { --background: 0 0% 100%; --card: 60 100% 90%; --primary: 240 100% 20%; --primary-foreground: 0 0% 100%; --accent: 0 100% 50%; --radius: 1rem }
  .dark { --background: 0 0% 0%; --card: 0 0% 20%; --primary: 120 100% 80%; --primary-foreground: 0 0% 0% }
}`;
const app = {
  'globals.css': globals,
  'main.js': `${main} import './globals.css'; import './page.jsx';`,
  'page.jsx': `import { Button, Card, Theme } from 'sheer-ui';
    export const Page = ({ mode }) => <Theme mode={mode}><Card><Button /></Card></Theme>;`,
};

function withCommand(root) {
  run(process.execPath, [resolve('dist/cli.js'), 'build', 'globals.css'], root);
  return readFileSync(join(root, 'sheer/styles.css'), 'utf8');
}

test.each([
  ['the command', withCommand],
  ['the plugin', (root) => buildCss(root, { sources: 'globals.css', compile: false })],
])("with %s, components have a shadcn theme's colours in both modes, nested too", async (_, build) => {
  const themed = (id, mode, inner?) => h(Theme, { id, mode }, h(Card, null, h(Button, null, 'Save')), inner);
  const html = renderToStaticMarkup(themed('a', 'light', themed('b', 'dark', themed('c', 'light'))));
  const { page, css } = await newPage();
  await page.setContent(`<style>${await build(scratch(app))}</style>${html}`);
  const lookOf = (id) =>
    Promise.all([
      css(id, 'backgroundColor'),
      css(`${id} .sh-Card`, 'backgroundColor'),
      ...['backgroundColor', 'color', 'borderRadius'].map((property) => css(`${id} button`, property)),
    ]);
  const light = ['rgb(255, 255, 255)', 'rgb(255, 255, 204)', 'rgb(0, 0, 102)', 'rgb(255, 255, 255)', '14px'];
  const dark = ['rgb(0, 0, 0)', 'rgb(51, 51, 51)', 'rgb(153, 255, 153)', 'rgb(0, 0, 0)', '14px'];
  expect(await Promise.all(['#a', '#b', '#c'].map(lookOf))).toEqual([light, dark, light]);
});

test("Vite's server follows a file that the source imports, and keeps the variables that the source reads", async () => {
  const root = scratch({
    'main.js': main,
    'globals.css': '@import "./parts/ink.css"; p { color: var(--sheer-color-ink) }',
    'parts/ink.css': ':root { --ink: #111 }',
  });
  const served = await serveCss(root, { sources: 'globals.css' });
  expect(await served()).toContain('--sheer-color-ink:#111111');
  writeTree(root, { 'parts/ink.css': ':root { --ink: #222 }' });
  await expect.poll(served).toContain('--sheer-color-ink:#222222');
});

test('a new stylesheet in the token folder calls for a build only if it would be read, and the output never does', async () => {
  async function noticed(files) {
    const root = scratch(files);
    const session = new Session({ root, sources: 'tokens', out: 'tokens/out', spellSources: String });
    await session.update();
    return ['out/styles.css', 'out/styles.layer.css', 'new.css'].map((name) =>
      session.notice(join(root, 'tokens', name), false),
    );
  }
  expect(await noticed({ 'tokens/a.css': ':root { --ink: #111 }' })).toEqual([false, false, true]);
  expect(await noticed({ 'tokens/a.json': { ink: color('#111') } })).toEqual([false, false, false]);
});
