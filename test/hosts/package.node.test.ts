import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { bin, mustRun, run } from '../support/run.js';
import { scratch } from '../support/scratch.js';
import { asOurs, install } from './app.js';

const tarball = inject('tarball');

test('publint and attw find nothing', () => {
  expect(run(bin('publint'), ['run', tarball, '--strict'])).toMatchObject({ status: 0 });
  expect(
    run(bin('attw'), [tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'styles.css', 'styles.layer.css']),
  ).toMatchObject({ status: 0 });
});

test('the tarball has both stylesheets and the licence, and no file named *.css.js', () => {
  const files = mustRun('tar', ['-tzf', tarball]).trim().split('\n');
  expect(files).toEqual(
    expect.arrayContaining(['package/LICENSE', 'package/dist/styles.css', 'package/dist/styles.layer.css']),
  );
  expect(files.filter((file) => file.endsWith('.css.js'))).toEqual([]);
});

test('it installs from a git URL, and every entry imports in plain Node', () => {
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
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { Stack } from 'sheer-ui';
    for (const entry of ['toolbar', 'menu', 'combobox', 'config', 'vite', 'audit']) await import('sheer-ui/' + entry);
    console.log(renderToString(createElement(Stack, { spacing: 'small' })));`;
  const app = scratch({ 'package.json': { private: true }, 'app.mjs': script });
  install(app, [`git+file://${repository}`, ...asOurs('react', 'react-dom')]);
  expect(mustRun(process.execPath, ['app.mjs'], app)).toBe('<div class="sh-Stack sh-gap-small"></div>\n');
});
