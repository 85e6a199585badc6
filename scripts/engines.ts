import { existsSync } from 'node:fs';
import { firefox, webkit } from 'playwright';
import { installBrowser, onPath } from './install.js';

export const otherEngines = ['firefox', 'webkit'] as const;

export type OtherEngine = (typeof otherEngines)[number];
export type Engine = 'chromium' | OtherEngine;

/** Whose build of a browser runs. Playwright can drive only its own Firefox and WebKit. */
type Build = 'playwright' | 'system';

const needs = {
  firefox: { playwright: firefox, commands: ['firefox-esr', 'setpriv'], packages: ['firefox-esr', 'util-linux'] },
  webkit: {
    playwright: webkit,
    commands: ['WebKitWebDriver', 'Xvfb', 'xsettingsd', 'openbox', 'setpriv'],
    packages: ['webkit2gtk-driver', 'xvfb', 'xsettingsd', 'openbox', 'util-linux'],
  },
};

/** The engine that the `ENGINE` variable names, or Chromium. */
export function chosenEngine(): Engine {
  const name = process.env.ENGINE || 'chromium';
  const engine = (['chromium', ...otherEngines] as const).find((known) => known === name);
  if (!engine) throw new Error(`ENGINE is "${name}". Set it to chromium, firefox or webkit, or unset it.`);
  return engine;
}

function installed(engine: OtherEngine): Build | undefined {
  const { playwright, commands } = needs[engine];
  if (existsSync(playwright.executablePath())) return 'playwright';
  return commands.every((command) => onPath(command)) ? 'system' : undefined;
}

function install(engine: OtherEngine): Build {
  console.warn(`No ${engine} to test in, so one is being installed.`);
  const { packages } = needs[engine];
  const build = installBrowser(engine, packages, () => installed(engine));
  if (build) return build;
  throw new Error(
    `${engine} could not be installed. Run "npx playwright install --with-deps ${engine}", ` +
      `or on Debian "sudo apt-get install ${packages.join(' ')}".`,
  );
}

/** The build of an engine that this machine has, after installing one if it has none. */
export const buildOf = (engine: OtherEngine): Build => installed(engine) ?? install(engine);
