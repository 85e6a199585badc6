// Production builds with the Vite plugin: the benchmark's cards, the whole site, and generated programs.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { buildContender, readBuilt } from '../../../../bench/build.js';
import { gzipped } from '../../../../bench/bytes.js';
import { buildSite } from '../../../../bench/site.js';
import { compileApp } from '../../../../dist/compiler/hosts/compile-app.js';
import { createPluginSession } from '../../../../dist/compiler/hosts/plugin-session.js';
import { mustRun } from '../../../support/run.js';
import { scratch, writeTree } from '../../../support/scratch.js';
import { program } from './programs.js';

vi.hoisted(() => void (process.env.NODE_ENV = 'production'));

const classesIn = (text) => new Set(text.match(/(?<![\w-])sh-[\w-]+/g));
const packaged = classesIn(readFileSync('dist/styles.css', 'utf8'));

/** The classes of some code that have a rule in the packaged stylesheet, and none in the app's. */
function lostClasses(code, css) {
  const kept = classesIn(css);
  return [...classesIn(code)].filter((name) => packaged.has(name) && !kept.has(name));
}

test('the cards take at most 1.5 kB of JavaScript, and each of their classes has its rule', async () => {
  const folder = await buildContender('compiled', 'size');
  const [code, css] = [readBuilt(folder, '.js'), readBuilt(folder, '.css')];
  expect(code).toContain('sh-Card');
  expect(gzipped(code)).toBeLessThanOrEqual(1500);
  expect(lostClasses(code, css)).toEqual([]);
});

test('every page of the site has the same HTML, compiled or not', { timeout: 300_000 }, async () => {
  async function render(compile) {
    const [folder, list] = await buildSite(compile, 'server');
    const script = `const { paths, renderPage } = await import(${JSON.stringify(`${folder}/server.mjs`)});
      const pages = {};
      for (const path of paths) pages[path] = await renderPage(path);
      console.log(JSON.stringify(pages));`;
    const pages = mustRun(process.execPath, ['--input-type=module', '-e', script], '.', { NODE_ENV: 'production' });
    return { list, pages: JSON.parse(pages), code: readBuilt(folder, '.mjs') };
  }
  const [written, compiled] = [await render(false), await render(true)];
  expect(Object.keys(compiled.pages).length).toBeGreaterThan(40);
  expect(compiled.pages).toEqual(written.pages);
  expect([written, compiled].map(({ code }) => code.includes('sheer$0('))).toEqual([false, true]);
  expect([written.list, compiled.list]).toEqual([
    '',
    expect.stringMatching(/^ {2}app\/.*\.tsx:\d+:\d+ Field: a Field/m),
  ]);
});

test("an app's stylesheet has a rule for each class that its compiled code has", async () => {
  const root = scratch({ 'app.jsx': '' });
  const file = resolve(root, 'app.jsx');
  const session = createPluginSession({}, { root, sheets: resolve(root, '.sheer'), output: 'dist', call: 'sheer(' });
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 25); seed++) {
    writeTree(root, { 'app.jsx': program(seed) });
    session.notice(file, true);
    const { css } = await session.update();
    const { code } = (await compileApp(session, {}, () => {})).get(file);
    expect(lostClasses(code, css), `seed ${seed}`).toEqual([]);
  }
});
