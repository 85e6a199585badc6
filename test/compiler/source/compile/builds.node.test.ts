// Production builds with the Vite plugin: the benchmark's cards, and generated programs.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { buildContender, readBuilt } from '../../../../bench/build.js';
import { gzipped } from '../../../../bench/bytes.js';
import { compileApp } from '../../../../dist/compiler/hosts/compile-app.js';
import { writeTree } from '../../../support/scratch.js';
import { sessionFor } from '../../stylesheet/build-app.js';
import { program } from './programs.js';

vi.hoisted(() => void (process.env.NODE_ENV = 'production'));

const classesIn = (text) => new Set(text.match(/(?<![\w-])sh-[\w-]+/g));
const packaged = classesIn(readFileSync('dist/styles.css', 'utf8'));

/** The classes of some code that have a rule in the packaged stylesheet, and none in the app's. */
function lostClasses(code, css) {
  const kept = classesIn(css);
  return [...classesIn(code)].filter((name) => packaged.has(name) && !kept.has(name));
}

test.each(['compiled', 'picks'])(
  'the %s page takes at most 1 kB of JavaScript, and each class has its rule',
  async (name) => {
    const folder = await buildContender(name, 'size');
    const [code, css] = [readBuilt(folder, '.js'), readBuilt(folder, '.css')];
    expect(code).toContain('sh-t_padding-xlarge');
    expect(gzipped(code)).toBeLessThanOrEqual(1000);
    expect(lostClasses(code, css)).toEqual([]);
  },
);

test('listUncompiled names each use that was left, and compile: false leaves all in silence', async () => {
  const source = `import { Card, Field, Input } from 'sheer-ui';
export const Page = () => <Card><Field label="Name"><Input /></Field></Card>;`;
  const session = sessionFor({ 'src/page.jsx': source });
  await session.update();
  async function compileWith(options) {
    const lines = [];
    return { files: (await compileApp(session, options, (text) => lines.push(text))).size, lines };
  }
  expect(await compileWith({ listUncompiled: true })).toEqual({
    files: 1,
    lines: [
      expect.stringMatching(/^\[sheer] Compiled 1 of 3 uses\.\n.*^ {2}src\/page\.jsx:2:\d+ Field: it inspects/ms),
    ],
  });
  expect(await compileWith({ compile: false, listUncompiled: true })).toEqual({ files: 0, lines: [] });
});

test('a large app that needs the run time has only its lists compiled, unless it asks for all', async () => {
  const page = (more) => `import { Box, Text } from 'sheer-ui';
    export const Page = (p) => <main>${'<Box />'.repeat(120)}{p.rows.map((id) => <Text key={id} />)}${more}</main>;`;
  async function compiledOf(source, compile) {
    const session = sessionFor({ 'src/page.jsx': source });
    await session.update();
    let report = '';
    await compileApp(session, { compile, listUncompiled: true }, (text) => (report = text));
    return /\d+ of \d+/.exec(report)[0];
  }
  expect(await compiledOf(page(''), true)).toBe('121 of 121');
  expect(await compiledOf(page('<Box {...p} />'), true)).toBe('1 of 122');
  expect(await compiledOf(page('<Box {...p} />'), 'all')).toBe('121 of 122');
});

test("an app's stylesheet has a rule for each class that its compiled code has", async () => {
  const session = sessionFor({ 'app.jsx': '' });
  const file = resolve(session.root, 'app.jsx');
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 25); seed++) {
    writeTree(session.root, { 'app.jsx': program(seed) });
    session.notice(file, true);
    const { css } = await session.update();
    const { code } = (await compileApp(session, { compile: 'all' }, () => {})).get(file);
    expect(lostClasses(code, css), `seed ${seed}`).toEqual([]);
  }
});
