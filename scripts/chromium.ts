import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from 'playwright';

function onPath(...commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

function installed(): string | undefined {
  const found = onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe');
  return found ?? [chromium.executablePath()].find(existsSync);
}

function install(): string {
  console.warn('No Chromium in CHROMIUM_PATH or on PATH, so one is being installed.');
  const run = (command: string): unknown => spawnSync(command, { shell: true, stdio: 'inherit' });
  if (process.getuid?.() === 0 && onPath('apt-get')) {
    run('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium');
  }
  if (!installed()) run('npx playwright install chromium');
  const path = installed();
  if (!path) throw new Error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to its executable.');
  return path;
}

/** Options that launch the Chromium in `CHROMIUM_PATH`, or on `PATH`, or one installed now. */
export function chromiumOptions(): LaunchOptions {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) {
    throw new Error(`CHROMIUM_PATH is "${setting}", where there is no file. Correct it, or unset it.`);
  }
  return { executablePath: setting || (installed() ?? install()), args: ['--disable-quic'] };
}
