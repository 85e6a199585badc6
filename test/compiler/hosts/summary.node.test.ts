import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { summarizeCosts } from '../../../dist/compiler/hosts/summary.js';
import { mustRun } from '../../support/run.js';
import { scratch } from '../../support/scratch.js';
import { appOf } from '../source/styled.js';
import { sessionFor, stylesheetFor } from '../stylesheet/build-app.js';

const summaryOf = async (files, options?) => summarizeCosts(await sessionFor(files, undefined, options).update());
const placesIn = (lines) => lines.flatMap((line) => /^ {2}.*?(app\.tsx:\d+|package \S+): /.exec(line)?.[1] ?? []);
const sizesIn = (lines) => lines.flatMap((line) => /([\d.]+) kB$/.exec(line)?.[1] ?? []).map(Number);

test('places are ranked by bytes, and a line is named once', async () => {
  const lines = await summaryOf(appOf('<Box gap={u} />;\n<Box color={u} background={u} />;\n<Box gap="small" />'));
  expect(placesIn(lines)).toEqual(['app.tsx:3', 'app.tsx:2']);
  expect(lines[1]).toMatch(/: (color, background|background, color) keep \d+ rules, [\d.]+ kB$/);
});

test('the bytes of a place are close to what a known value saves', async () => {
  const [unknown, known] = [appOf('<Box color={u} />'), appOf('<Box color="text" />')];
  const saved = (await stylesheetFor(unknown)).length - (await stylesheetFor(known)).length;
  const [size] = sizesIn(await summaryOf(unknown));
  expect((size * 1000) / saved).toBeGreaterThan(0.8);
  expect((size * 1000) / saved).toBeLessThanOrEqual(1.05);
});

test('a package is named', async () => {
  const files = appOf('import "charts"', {
    'node_modules/charts/package.json': { name: 'charts', main: 'index.js' },
    'node_modules/charts/index.js': 'export const look = (a) => ({ color: a }), names = ["accent", "text", "hover"]',
  });
  expect(placesIn(await summaryOf(files, { verbose: true }))).toEqual(['package charts']);
});

test('five places are listed, or all with `verbose`', async () => {
  const files = appOf('<Box color={u} />;\n'.repeat(8));
  const short = await summaryOf(files);
  expect(placesIn(short)).toHaveLength(5);
  expect(short).toContainEqual(expect.stringContaining('and 3 other places, which --verbose'));
  expect(placesIn(await summaryOf(files, { verbose: true }))).toHaveLength(8);
});

test('nothing is said of an app whose values are known', async () => {
  expect(await summaryOf(appOf('<Box color="text" />'))).toEqual([]);
});

test('the command says what --prune tight saves, and that flag saves it', () => {
  const folder = scratch(appOf('<Box color={u} />'));
  const build = (...flags) => {
    const log = mustRun(
      process.execPath,
      [resolve('dist/cli.js'), 'build', ...flags, '--content', 'src/*.tsx'],
      folder,
    );
    return { log, size: gzipSync(readFileSync(join(folder, 'src/sheer/styles.css'))).length };
  };
  const [usual, tight] = [build(), build('--prune', 'tight')];
  const said = Number(/\(--prune tight\) saves ([\d.]+) kB/.exec(usual.log)?.[1]) * 1000;
  expect(Math.abs(said - (usual.size - tight.size))).toBeLessThan(100);
  expect(tight.size).toBeLessThan(usual.size / 3);
  expect(tight.log).not.toContain('saves');
});
