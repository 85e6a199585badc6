// Builds each release from git history, and runs the same programs on it and on the working tree.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { knownDifferences } from '../../scripts/compare/known-differences.js';
import { commitOf, recordedReleases } from '../../scripts/release/history.js';
import { bin, run } from '../support/run.js';
import { scratch } from '../support/scratch.js';

const releases = recordedReleases();

function compare({ skip }, ...args) {
  skip(!releases.every(commitOf), 'this clone lacks the releases. Run "git fetch --unshallow"');
  const file = join(scratch({ 'found.json': [] }), 'found.json');
  const result = run(bin('jiti'), ['scripts/compare-release.ts', ...args, '--json', file]);
  return { ...result, found: JSON.parse(readFileSync(file, 'utf8')) };
}

test.for(releases)('programs for %s differ only in the known ways, and in each of them', (release, context) => {
  const { status, output, found } = compare(context, release);
  expect(status, output).toBe(0);
  const titles = (knownDifferences[release] ?? []).map(({ title }) => title);
  expect(new Set(found.map(({ known }) => known))).toEqual(new Set(titles));
});

test('it finds what 1ef1fec broke', (context) => {
  const only = 'ShortNameInTable|DirectionFromStylesheet$|CustomElement|IconButtons|<Button as=|resolver';
  const { status, output, found } = compare(context, '921d473', '--with', '1ef1fec', '--only', only);
  expect([status, output]).toEqual([1, expect.stringContaining('Unexplained differences')]);

  const describe = ({ kind, program, what, after }) => `${kind}: ${program}: ${what} is ${after}`;
  expect(found.filter(({ known }) => !known).map(describe)).toEqual(
    expect.arrayContaining([
      'result: scenario ShortNameInTable: direct is cut is true',
      'result: scenario CustomElement: disabled is false',
      'style: scenario DirectionFromStylesheet: margin-right is 0px',
      expect.stringMatching(/^geometry: scenario DirectionFromStylesheet: x /),
      'props: <Button as={Foreign} loading={"text"}>: loading is (none)',
      'props: <Button as={Foreign} iconOnly={true}>: iconOnly is (none)',
      'props: <Button as={Foreign} disabled={true} href={"/next"}>: disabled is (none)',
    ]),
  );
  expect(found.filter(({ known }) => known).map(describe)).toEqual(
    expect.arrayContaining([
      'html: scenario IconButtons: .sh-Button_iconOnly-true is present',
      'tokens: test/release/tokens/resolver: --sheer-color-faint is rgba(51, 102, 153, 0.5)',
    ]),
  );
});
