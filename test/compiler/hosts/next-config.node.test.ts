// `withSheer` under a script that loads a config as Next.js does. test/hosts has Next.js itself.
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { mustRun, run } from '../../support/run.js';
import { scratch, writeTree } from '../../support/scratch.js';
import { start } from '../../support/start.js';
import { framed, padded, paddingsOf } from './small-app.js';

const script = `
  const { resolve } = require('node:path');
  const isServer = process.argv[2] === 'dev';
  import(require('node:url').pathToFileURL(resolve(process.env.APP, 'next.config.mjs'))).then(async (config) => {
    const { turbopack } = await config.default(isServer ? 'phase-development-server' : 'phase-production-build', {});
    console.log(turbopack.resolveAlias['sheer-ui/styles.css']);
    if (isServer) setInterval(() => {}, 1000);
  });`;
const next = 'node_modules/next/dist/bin/next';
const scripts = { [next]: script, 'server.cjs': script };

const withSheer = `import { withSheer } from '${pathToFileURL(resolve('dist/next.js')).href}';`;
const config = (options = {}) =>
  `${withSheer} export default withSheer({}, ${JSON.stringify({ compile: false, ...options })});`;
const sharesConfig = "export { default } from '../../shared/next.config.mjs';";

const web = 'Shared (Team)/web';
const monorepo = (own, options?) =>
  scratch({
    ...scripts,
    [`${web}/app/page.jsx`]: padded('small'),
    [`${web}/next.config.mjs`]: own,
    'shared/next.config.mjs': config(options),
    'other/page.jsx': padded('large'),
  });

test.each([
  ['the current folder', config(), web, [next, 'build']],
  ['the current folder, with a shared config', sharesConfig, web, [next, 'build']],
  ['the command line, with a shared config', sharesConfig, '.', [next, 'build', '--webpack', web]],
  ['the place of the config, under a custom server', config(), '.', ['server.cjs']],
  ['root', sharesConfig, '.', ['server.cjs'], { root: web }],
])('the app is found by %s', (_, own, cwd, [file, ...args], options?) => {
  const folder = monorepo(own, options);
  mustRun(process.execPath, [join(folder, file), ...args], join(folder, cwd), { APP: join(folder, web) });
  expect(paddingsOf(folder, web, '.sheer/production/styles.css')).toEqual(['small']);
});

test.each([
  [{}, /withSheer needs the "root" option/],
  [{ root: 'other' }, /"root" option of withSheer is other, which has no "app" or "pages"/],
])('with %j, a folder that is no app is not scanned', (options, message) => {
  const folder = monorepo(sharesConfig, options);
  const { status, output } = run(process.execPath, ['server.cjs'], folder, { APP: web });
  expect([status, output]).toEqual([1, expect.stringMatching(message)]);
  expect(['.', 'shared', 'other'].filter((name) => existsSync(join(folder, name, '.sheer')))).toEqual([]);
});

test.each([
  ['page', true],
  ['frame', false],
])('a component in app/%s.jsx gets props from Next.js too, though the app imports it: %s', (name, isOpen) => {
  const folder = scratch({
    ...scripts,
    'next.config.mjs': config(),
    [`app/${name}.jsx`]: framed,
    'app/other/page.jsx': `import { Frame } from '../${name}.jsx'; export default () => <Frame room="small" />;`,
  });
  mustRun(process.execPath, [next, 'build'], folder, { APP: '.' });
  const paddings = paddingsOf(folder, '.sheer/production/styles.css');
  expect([paddings.includes('small'), paddings.includes('large')]).toEqual([true, isOpen]);
});

/** Starts a development server, and gives the stylesheet that it has Turbopack serve. */
async function develop(folder, app = '.') {
  const { log, stop } = start(process.execPath, [join(folder, next), 'dev'], join(folder, app), { APP: '.' });
  await expect.poll(log).toContain('styles.css');
  return { sheet: /\S+styles\.css/.exec(log())![0], stop };
}

test('a route counts whatever its name, at the start and later', async () => {
  const folder = scratch({
    ...scripts,
    'next.config.mjs': config({ exclude: ['app'] }),
    '.gitignore': 'build\ndist',
    'pages/smart-lock.jsx': padded('none'),
    'pages/a.test.jsx': padded('xsmall'),
    'app/(shop)/[id]/build/page.jsx': padded('small'),
    'app/.well-known/page.jsx': padded('medium'),
    'app/page.test.jsx': padded('xxxlarge'),
  });
  const { sheet } = await develop(folder);
  expect(paddingsOf(folder, sheet)).toEqual(['medium', 'none', 'small', 'xsmall']);
  writeTree(folder, { 'app/.well-known/page.jsx': padded('large'), 'app/.new/dist/layout.jsx': padded('xlarge') });
  await expect.poll(() => paddingsOf(folder, sheet)).toEqual(['large', 'none', 'small', 'xlarge', 'xsmall']);
});

test("a workspace's package is read by the server's conditions, and so is a file that comes after its import", async () => {
  const exports = {
    '.': { 'react-server': './server.jsx', development: './source.jsx', default: './built.jsx' },
    './*': './parts/*.jsx',
  };
  const folder = scratch({
    ...scripts,
    'web/next.config.mjs': config(),
    'web/app/page.jsx': "import 'ui'; import 'ui/late';",
    'ui/package.json': { name: 'ui', exports },
    'ui/server.jsx': padded('none'),
    'ui/source.jsx': padded('small'),
    'ui/built.jsx': padded('xxlarge'),
  });
  mkdirSync(join(folder, 'web/node_modules'));
  symlinkSync(join(folder, 'ui'), join(folder, 'web/node_modules/ui'));
  const { sheet } = await develop(folder, 'web');
  const paddings = () => paddingsOf(folder, 'web', sheet);
  expect(paddings()).toEqual(['none', 'small']);
  writeTree(folder, { 'ui/source.jsx': padded('medium'), 'ui/parts/late.jsx': padded('large') });
  await expect.poll(paddings).toEqual(['large', 'medium', 'none']);
});

test('servers in one folder have a stylesheet each, and one that is killed gives up its own', async () => {
  const folder = scratch({ ...scripts, 'next.config.mjs': config(), 'app/page.jsx': '' });
  const [first, second] = [await develop(folder), await develop(folder)];
  expect([first.sheet, second.sheet]).toEqual(['./.sheer/development/styles.css', './.sheer/development-2/styles.css']);
  await first.stop();
  expect((await develop(folder)).sheet).toBe(first.sheet);
  expect(readdirSync(join(folder, '.sheer/claims'))).toHaveLength(2);
});
