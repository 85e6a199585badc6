// Records the surface of a commit, for test/release to hold later versions to.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCommit, requireCommit } from './release/history.js';
import { formatRecord, recordsFolder } from './release/record.js';
import { readSurface } from './release/surface.js';

try {
  const [name] = process.argv.slice(2);
  if (!name) throw new Error('Usage: npm run record-release -- <commit>');
  const commit = requireCommit(name);
  const file = join(recordsFolder, `${commit}.yaml`);
  const heading = `# What programs written against ${commit} rely on. Made by \`npm run record-release -- ${commit}\`.\n`;
  writeFileSync(file, heading + formatRecord(await readSurface(buildCommit(commit))));
  console.log(`Wrote ${file}.`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
