import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { bin, mustRun, run } from '../support/run.js';
import { makeTempFolder, removeFolder } from '../support/temp-folder.js';
import { App } from './app/app.js';

test('the released app passes the type checker', () => {
  expect(run(bin('tsc'), ['-p', 'test/release/app'])).toEqual({ status: 0, output: '' });
});

test('it renders on a server', () => {
  const html = renderToString(<App />);
  expect(html).toMatch(/^<main class="sh-Container\b/);
  expect(html).toMatch(/<article [^>]*><h1 [^>]*>Title<\/h1><p [^>]*>Subtitle<\/p><p [^>]*>Body<\/p><\/article>/);
});

test('its config and flags build the stylesheet that they did', () => {
  const folder = makeTempFolder();
  onTestFinished(() => removeFolder(folder));
  const app = resolve('test/release/app');
  const flags = ['-c', join(app, 'sheer.config.ts'), '-o', 'out', '--content', join(app, '*.tsx')];
  mustRun(process.execPath, [resolve('dist/cli.js'), 'build', ...flags], folder);
  const read = (file) => readFileSync(join(folder, 'out', file), 'utf8');

  const css = read('styles.css');
  expect(css).toMatch(/--sheer-space-gutter:(18px|1\.125rem)/);
  expect(css).toMatch(/--sheer-color-brand:[^;]*#0b6b5d[^;]*#62d6bd/);
  expect(css).toMatch(/--sheer-radius-medium:(3px|0\.1875rem)/);
  expect(css).toMatch(/\[data-sheer-theme~?="?moss/);
  expect(css).toContain('@media (min-width:40em)');
  expect(css).toContain('.sh-t_padding-large');
  expect(css).not.toMatch(/#123456|\.sh-userSelect-all/);
  expect(read('styles.layer.css')).toMatch(/^@layer sheer/);
  expect(read('tokens.d.ts')).toMatch(/\bbrand\b/);
});
