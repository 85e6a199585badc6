import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { bin, mustRun, run } from '../support/run.js';
import { scratch } from '../support/scratch.js';
import { asOurs, install } from './app.js';

const tarball = inject('tarball');
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = readdirSync('src')
  .filter((file) => file.endsWith('.ts') && file !== 'cli.ts')
  .map((file) => file.replace(/\.ts$/, ''));
const pathOf = (entry) => (entry === 'index' ? '' : `/${entry}`);

test.each(entries)('%s is exported in both formats', (entry) => {
  expect(manifest.exports[`.${pathOf(entry)}`]).toEqual({
    types: { require: `./dist/cjs/${entry}.d.cts`, default: `./dist/${entry}.d.ts` },
    // A bundler takes this one for `require` too, so that an app never gets both.
    module: `./dist/${entry}.js`,
    require: `./dist/cjs/${entry}.cjs`,
    default: `./dist/${entry}.js`,
  });
});

test('the same entries have "use client" in both formats', () => {
  const withDirective = (pathTo) =>
    entries.filter((entry) => /^(["']use strict["'];\s*)?["']use client["']/.test(readFileSync(pathTo(entry), 'utf8')));
  const clients = withDirective((entry) => `dist/${entry}.js`);
  expect(clients).toEqual(expect.arrayContaining(['menu', 'theme']));
  expect(withDirective((entry) => `dist/cjs/${entry}.cjs`)).toEqual(clients);
});

test('publint and attw find nothing', () => {
  expect(run(bin('publint'), ['run', tarball, '--strict'])).toMatchObject({ status: 0 });
  expect(run(bin('attw'), [tarball, '--exclude-entrypoints', 'styles.css', 'styles.layer.css'])).toMatchObject({
    status: 0,
  });
});

test('the tarball has both stylesheets and the licence, and no file named *.css.js', () => {
  const files = mustRun('tar', ['-tzf', tarball]).trim().split('\n');
  expect(files).toEqual(
    expect.arrayContaining(['package/LICENSE', 'package/dist/styles.css', 'package/dist/styles.layer.css']),
  );
  expect(files.filter((file) => file.endsWith('.css.js'))).toEqual([]);
});

test('it installs from a git URL, and plain Node imports and requires every entry', () => {
  const repository = scratch();
  for (const file of mustRun('git', ['ls-files', '--cached', '--others', '--exclude-standard'])
    .trim()
    .split('\n')
    .filter(existsSync)) {
    cpSync(file, join(repository, file));
  }
  for (const args of [
    ['init'],
    ['add', '.'],
    ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'test'],
  ])
    mustRun('git', args, repository);

  const script = `
    import { deepEqual } from 'node:assert';
    import { createRequire } from 'node:module';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { Stack } from 'sheer-ui';
    const require = createRequire(import.meta.url);
    for (const entry of ${JSON.stringify(entries.map((entry) => `sheer-ui${pathOf(entry)}`))}) {
      const required = Object.keys(require(entry)).filter((name) => name !== '__esModule');
      deepEqual(required.toSorted(), Object.keys(await import(entry)));
    }
    console.log(renderToString(createElement(Stack, { spacing: 'small' })));`;
  const app = scratch({ 'package.json': { private: true }, 'app.mjs': script });
  install(app, [`git+file://${repository}`, ...asOurs('react', 'react-dom')]);
  expect(mustRun(process.execPath, ['app.mjs'], app)).toBe('<div class="sh-Stack sh-gap-small"></div>\n');
});
