import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these commands that is on `PATH`. */
export function onPath(...commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

const run = (command: string): unknown => spawnSync(command, { shell: true, stdio: 'inherit' });

/** Installs a browser from Debian's packages where it may, or else from Playwright. Returns what `find` then finds. */
export function installBrowser<Found>(
  name: string,
  debianPackages: string[],
  find: () => Found | undefined,
): Found | undefined {
  if (process.getuid?.() === 0 && onPath('apt-get')) {
    run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${debianPackages.join(' ')}`);
  }
  if (!find()) run(`npx playwright install ${name}`);
  return find();
}
