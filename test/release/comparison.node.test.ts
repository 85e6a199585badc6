// The parts of `npm run compare-release` that need no build of a release.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { combinations } from '../../scripts/compare/combinations.js';
import { diffPages } from '../../scripts/compare/diff-pages.js';
import { knownDifferences } from '../../scripts/compare/known-differences.js';
import { report } from '../../scripts/compare/report.js';
import { vocabularyOf } from '../../scripts/compare/vocabulary.js';
import { parseRecord, recordsFolder } from '../../scripts/release/record.js';
import { bin, run } from '../support/run.js';

test.each(Object.keys(knownDifferences))(
  'each difference from %s that stands has its steps in the manual',
  (release) => {
    // A reader starts at their release, and reads to the end.
    const [, steps] = readFileSync('docs/upgrading.md', 'utf8').split(`## From ${release}\n`);
    const headings = steps.match(/(?<=^### ).*/gm);
    const standing = knownDifferences[release].filter(({ isCorrection }) => !isCorrection).map(({ title }) => title);
    expect(headings).toEqual(expect.arrayContaining(standing));
  },
);

test("a seed gives the same combinations, which put each of a release's props in a table, a grid and a row", () => {
  const vocabulary = vocabularyOf(parseRecord(readFileSync(`${recordsFolder}/921d473.yaml`, 'utf8')));
  const [first, again, other] = [1, 1, 2].map((seed) => combinations(vocabulary, () => 'div', seed));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  for (const place of ['<table>', '<Grid ', '<Flex ', '<Stack direction="row"'])
    expect(first.filter((jsx) => jsx.startsWith(place) && jsx.includes('<Text truncate='))).not.toEqual([]);
  expect(first.join()).not.toMatch(/<Table|loading=/);
});

test('a page is compared element by element, and an inherited change is reported once', () => {
  const page = (color, width, ...more) => ({
    results: {},
    elements: [
      { path: '/p', parent: '', label: 'p', html: { id: 'a' }, box: { width, height: 20 }, style: { color } },
      { path: '/p/b', parent: '/p', label: 'b', html: {}, box: {}, style: { color } },
      ...more.map((path) => ({ path, parent: path.slice(0, -2), label: 'i', html: {}, box: {}, style: {} })),
    ],
  });
  const changes = (after) =>
    diffPages([page('red', 100), after], [{}, {}]).map(({ kind, what, before, after: now }) => [
      kind,
      what,
      before,
      now,
    ]);
  expect(changes(page('red', 100.4))).toEqual([]);
  expect(changes(page('blue', 101, '/p/i', '/p/i/i'))).toEqual([
    ['geometry', 'width', '100.0', '101.0'],
    ['style', 'color', 'red', 'blue'],
    ['html', 'element', '(none)', 'i'],
  ]);
});

test('a known difference explains only its own release, and only what it names', () => {
  const lost = (what) => ({
    kind: 'props',
    program: '<Stack as={Foreign}>',
    where: 'Foreign',
    what,
    before: 'true',
    after: '(none)',
  });
  expect(report('921d473', [lost('dividers')])).toMatchObject({
    isClean: true,
    text: expect.stringContaining('Listed: Two flags'),
  });
  expect(report('1ef1fec', [lost('dividers')]).isClean).toBe(false);
  expect(report('921d473', [lost('dividers'), lost('gutter')])).toMatchObject({
    isClean: false,
    text: expect.stringContaining('Props of a foreign component: gutter of Foreign was true, is (none)'),
  });
});

test.each([
  [['no-such-commit'], /There is no commit or tag "no-such-commit"/],
  [['--seed', 'x'], /--seed is "x"/],
  [['--tokens', 'nowhere'], /There is no folder nowhere/],
])('%j stops the command with a message', (args, message) => {
  expect(run(bin('jiti'), ['scripts/compare-release.ts', ...args])).toEqual({
    status: 2,
    output: expect.stringMatching(message),
  });
});
