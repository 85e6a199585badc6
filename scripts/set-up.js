// Installs what is missing, and builds the package unless that is up to date. It is plain JavaScript because it
// runs before anything is installed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const run = (command, cwd = '.') => execSync(command, { cwd, stdio: 'inherit' });

// Arguments name further packages of this repository to install.
for (const folder of ['.', ...process.argv.slice(2)]) {
  const installed = `${folder}/node_modules/.package-lock.json`;
  const stale = !existsSync(installed) || statSync(installed).mtimeMs < statSync(`${folder}/package-lock.json`).mtimeMs;
  if (stale) run('npm ci --ignore-scripts --include=dev', folder);
}

const filesIn = (folder) =>
  existsSync(folder) ? readdirSync(folder, { recursive: true }).map((name) => join(folder, name)) : [];

/** Changes when a file that the build reads or writes does. */
function fingerprint() {
  const configs = readdirSync('.').filter((name) => /\.(json|ts)$/.test(name));
  const hash = createHash('sha256');
  for (const file of [...configs, ...['src', 'scripts', 'dist'].flatMap(filesIn)]) {
    if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

const lastBuild = 'node_modules/.last-build';
if (!existsSync(lastBuild) || readFileSync(lastBuild, 'utf8') !== fingerprint()) {
  run('npm run --silent build');
  writeFileSync(lastBuild, fingerprint());
}
