import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { findBreaks, type Fact } from '../../scripts/release/facts.js';
import { formatRecord, parseRecord, recordsFolder } from '../../scripts/release/record.js';
import { readSurface } from '../../scripts/release/surface.js';
import { bin, run } from '../support/run.js';

let today: Fact[];

beforeAll(async () => {
  today = await readSurface('.');
});

test.each(readdirSync(recordsFolder))('all that %s records still holds', (file) => {
  const released = parseRecord(readFileSync(join(recordsFolder, file), 'utf8'));
  expect(released.length).toBeGreaterThan(10_000);
  expect(findBreaks(released, today).join('\n'), 'Programs written against this release would break').toBe('');
});

test('a record of today loses nothing on its way through the file', () => {
  const recorded = parseRecord(formatRecord(today));
  const meant = today.filter(({ isUnrecorded }) => !isUnrecorded);
  expect([findBreaks(recorded, meant), findBreaks(meant, recorded)]).toEqual([[], []]);
});

test('the command that records a release refuses a commit that does not exist', () => {
  const { status, output } = run(bin('jiti'), ['scripts/record-release.ts', 'no-such-commit']);
  expect([status, output]).toEqual([1, expect.stringContaining('There is no commit or tag "no-such-commit"')]);
});
