// Builds a commit in a temporary folder, and records its surface for test/release to hold later versions to.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatRecord, recordsFolder } from './release/record.js';
import { readSurface } from './release/surface.js';

function commitOf(name: string): string | undefined {
  const args = ['rev-parse', '--verify', '--quiet', '--short=7', '--end-of-options', `${name}^{commit}`];
  return spawnSync('git', args, { encoding: 'utf8' }).stdout?.trim() || undefined;
}

async function record(commit: string): Promise<void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sheer-release-')));
  try {
    execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), commit]);
    for (const command of ['tar -xf source.tar', 'npm ci --ignore-scripts --include=dev', 'npm run build']) {
      execSync(command, { cwd: folder, stdio: 'inherit' });
    }
    const file = join(recordsFolder, `${commit}.yaml`);
    const heading = `# What programs written against ${commit} rely on. Made by \`npm run record-release -- ${commit}\`.\n`;
    writeFileSync(file, heading + formatRecord(await readSurface(folder)));
    console.log(`Wrote ${file}.`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const [name] = process.argv.slice(2);
const commit = name && commitOf(name);
if (commit) {
  await record(commit);
} else {
  console.error(`${name ? `There is no commit or tag "${name}". ` : ''}Usage: npm run record-release -- <commit>`);
  process.exitCode = 1;
}
