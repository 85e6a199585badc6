// Installs what is missing and builds the package. It is plain JavaScript because it runs before
// anything is installed.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const run = (command, cwd = '.') => execSync(command, { cwd, stdio: 'inherit' });

// Arguments name further packages of this repository to install.
for (const folder of ['.', ...process.argv.slice(2)]) {
  const installed = `${folder}/node_modules/.package-lock.json`;
  const stale = !existsSync(installed) || statSync(installed).mtimeMs < statSync(`${folder}/package-lock.json`).mtimeMs;
  if (stale) run('npm ci --ignore-scripts --include=dev', folder);
}
run('npm run --silent build');
