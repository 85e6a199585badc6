// A new machine is played by a PATH that has only stand-ins for the installers.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { buildOf, chosenEngine } from '../../scripts/engines.js';
import { makeTempFolder, removeFolder } from '../support/temp-folder.js';

const playwrightBuild = vi.hoisted(() => ({ path: '' }));

vi.mock('playwright', () => {
  const browser = { executablePath: () => playwrightBuild.path };
  return { firefox: browser, webkit: browser };
});

let folder: string;

const logFile = () => join(folder, 'log');
const log = () => (existsSync(logFile()) ? readFileSync(logFile(), 'utf8').trim().split('\n') : []);

/** A command that logs its call, and then makes a file. */
function standIn(name, makes = '/dev/null') {
  const script = `#!/bin/sh\necho "${name} $*" >> "${logFile()}"\n: > "${makes}"\n`;
  writeFileSync(join(folder, name), script, { mode: 0o755 });
}

const runAs = (id) => vi.spyOn(process, 'getuid').mockReturnValue(id);

beforeEach(() => {
  folder = makeTempFolder();
  playwrightBuild.path = join(folder, 'playwright-build');
  standIn('setpriv');
  vi.stubEnv('PATH', folder);
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  removeFolder(folder);
});

test("Playwright's build is preferred to the system's", () => {
  standIn('firefox-esr');
  expect(buildOf('firefox')).toBe('system');
  standIn('playwright-build');
  expect([buildOf('firefox'), log()]).toEqual(['playwright', []]);
});

test("root installs Debian's packages", () => {
  runAs(0);
  standIn('apt-get', join(folder, 'firefox-esr'));
  expect([buildOf('firefox'), log()]).toEqual([
    'system',
    ['apt-get update -qq', 'apt-get install -y -qq firefox-esr util-linux'],
  ]);
});

test("anyone else installs Playwright's build", () => {
  runAs(1000);
  standIn('apt-get');
  standIn('npx', playwrightBuild.path);
  expect([buildOf('webkit'), log()]).toEqual(['playwright', ['npx playwright install webkit']]);
});

test('where neither works, the error says what to run', () => {
  runAs(1000);
  standIn('npx');
  expect(() => buildOf('webkit')).toThrow(
    /npx playwright install --with-deps webkit.*apt-get install webkit2gtk-driver/,
  );
});

test('an unknown engine is refused', () => {
  vi.stubEnv('ENGINE', 'safari');
  expect(chosenEngine).toThrow('ENGINE is "safari". Set it to chromium, firefox or webkit');
});
