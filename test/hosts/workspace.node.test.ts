import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { mustRun } from '../support/run.js';
import { makeTempFolder, removeFolder } from '../support/temp-folder.js';
import { appIn, asOurs } from './app.js';

const folder = makeTempFolder();
const app = appIn(join(folder, 'apps/web'));

beforeAll(() => {
  const pnpm = (...args) =>
    mustRun('npm', ['exec', '--yes', '--prefer-offline', '--', 'pnpm@10', ...args, '--prefer-offline'], folder);
  cpSync('test/hosts/apps/workspace', folder, { recursive: true });
  cpSync(inject('tarball'), join(folder, 'sheer-ui.tgz'));
  pnpm('--filter', 'web', 'add', ...asOurs('react', 'react-dom', 'vite'), 'storybook@10', '@storybook/react-vite@10');
  pnpm('install');
});
afterAll(() => removeFolder(folder));

test("in a pnpm workspace, an app gets another package's tokens and rules, and none for its stories", async () => {
  expect(app.run('vite', ['build'])).not.toMatch(/had not read|packaged/);
  const { css, messages } = await app.open('dist');
  expect([await css('main', 'padding'), await css('main', 'marginTop'), messages]).toEqual(['3px', '32px', []]);
  expect(app.built('dist', '.css')).not.toMatch(/roomy|xxxlarge|sh-Button/);
});

test("Storybook takes the plugin from Vite's config, and keeps the rules of stories and decorators", async () => {
  expect(app.run('storybook', ['build'])).not.toMatch(/had not read|packaged/);
  const { page, css } = await app.open('storybook-static');
  await page.goto(new URL('iframe.html?id=panel--roomy', page.url()).href);
  expect([await css('section main', 'padding'), await css('section:has(main)', 'paddingTop')]).toEqual([
    '50px',
    '64px',
  ]);
  expect(app.built('storybook-static/assets', '.css')).not.toContain('sh-Button');
});
