import { expect, test } from 'vitest';
import { mustRun } from '../support/run.js';
import { writeTree } from '../support/scratch.js';
import { asOurs, installedApp } from './app.js';

const app = installedApp('compiled', [
  ...asOurs('react', 'react-dom'),
  'webpack@5',
  'webpack-cli@6',
  'esbuild-loader@4',
]);

function build(env = {}) {
  const output = app.run('webpack', [], env);
  const hasRunTime = app.built('dist', '.cjs').includes('sheer-ui.registry');
  return { output, hasRunTime, html: mustRun(process.execPath, ['dist/page.cjs'], app.folder) };
}

test('under webpack, compiled code gives the same HTML without the run time, and no cache keeps it stale', () => {
  const [compiled, written] = [build(), build({ AS_WRITTEN: '1' })];
  expect(compiled.output).toContain('Compiled 5 of 5 uses.');
  expect([compiled.hasRunTime, written.hasRunTime]).toEqual([false, true]);
  expect(compiled.html).toContain('sh-padding-large');
  expect(compiled.html).toBe(written.html);

  build();
  writeTree(app.folder, { 'src/sizes.js': "export const sizes = ['small', 'xlarge'];" });
  expect(build().html).toContain('sh-padding-xlarge');
});

test('under webpack, a file is built as written if a plugin replaces a module that it was compiled with', () => {
  writeTree(app.folder, { 'src/other-sizes.js': "export const sizes = ['small', 'medium'];" });
  expect(build({ SIZES: './other-sizes.js' }).html).toContain('sh-padding-medium');
});
