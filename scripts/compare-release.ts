// Runs the same programs on a release and on the working tree, and reports what differs. See CONTRIBUTING.md.
import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { compare } from './compare/compare.js';
import type { Side } from './compare/difference.js';
import { report } from './compare/report.js';
import { buildCommit, recordedReleases, requireCommit } from './release/history.js';

// Programs are compared as they ship, without development's warnings.
process.env.NODE_ENV = 'production';

const sideOf = (commit: string): Side => ({ name: commit, folder: buildCommit(commit) });

function releaseNamed(name: string): string {
  const commit = requireCommit(name);
  if (recordedReleases().includes(commit)) return commit;
  throw new Error(`${commit} is no recorded release. Run "npm run record-release -- ${commit}" first.`);
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      with: { type: 'string' },
      seed: { type: 'string', default: '1' },
      programs: { type: 'string', multiple: true, default: [] },
      tokens: { type: 'string', multiple: true, default: [] },
      only: { type: 'string', default: '' },
      json: { type: 'string' },
    },
  });
  const seed = Number(values.seed);
  if (!Number.isInteger(seed)) throw new Error(`--seed is "${values.seed}". Give a whole number.`);
  const { programs, tokens } = values;
  const missing = [...programs, ...tokens].find((path) => !statSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (missing) throw new Error(`There is no folder ${missing}. --programs and --tokens each take a folder.`);
  const options = { seed, programs, tokens, only: new RegExp(values.only) };
  const releases = (positionals.length ? positionals : recordedReleases()).map(releaseNamed);
  const candidate = values.with ? sideOf(requireCommit(values.with)) : { name: 'the working tree', folder: resolve() };

  const all = [];
  for (const release of releases) {
    const { differences, tried } = await compare([sideOf(release), candidate], options);
    const { text, explained, isClean } = report(release, differences);
    console.log(`${release} against ${candidate.name}: ${tried}.\n${text}\n`);
    all.push(...explained.map((difference) => ({ release, ...difference })));
    if (!isClean) process.exitCode = 1;
  }
  if (values.json) writeFileSync(values.json, JSON.stringify(all, null, 1));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
