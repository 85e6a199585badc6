import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import * as jsxRuntime from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import * as sheer from 'sheer-ui';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { writeTree } from '../../support/scratch.js';
import { lostIn, sessionFor } from './build-app.js';
import { config, generateApp } from './generate-app.js';

function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

function render({ files, data }) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ESNext, jsx: ts.JsxEmit.ReactJSX };
  const modules = { 'sheer-ui': sheer, 'react/jsx-runtime': jsxRuntime, './ui.ts': sheer };
  for (const fileName of ['shared.ts', 'app.tsx']) {
    const { outputText } = ts.transpileModule(files[fileName], { fileName, compilerOptions });
    const run = runInThisContext(`(exports, require, data) => {${outputText}\n}`);
    run(
      (modules[`./${fileName}`] = {}),
      (name) => modules[name],
      (index) => data[index],
    );
  }
  return renderToStaticMarkup(jsxRuntime.jsx(modules['./app.tsx'].App, {}));
}

const apps = Number(process.env.APPS ?? 100);

test.each([true, 'tight'])('generated apps have all their rules and variables with prune: %s', async (prune) => {
  // The run time knows nothing of this project's names.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  // One session for all, so that what it keeps between edits is tested too.
  const session = sessionFor({ 'app.tsx': '', 'shared.ts': '', 'ui.ts': '' }, config, { prune });
  const seen = new Set();
  for (let seed = 1; seed <= apps; seed++) {
    const app = generateApp(seeded(seed), prune === 'tight');
    writeTree(session.root, app.files);
    for (const name of Object.keys(app.files)) session.notice(join(session.root, name), true);
    const [{ css }, html] = [await session.update(), render(app)];
    expect(lostIn(html, css), `seed ${seed}\n${Object.values(app.files).join('\n')}`).toEqual([]);
    if (html.includes('data-sheer-theme')) expect(css, `seed ${seed}`).toMatch(/theme~="sea"\]\{/);
    for (const name of html.match(/\bsh-[\w-]+/g) ?? []) seen.add(name);
  }
  expect(seen.size).toBeGreaterThan(300);
});
