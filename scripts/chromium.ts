import { existsSync } from 'node:fs';
import { chromium, type LaunchOptions } from 'playwright';
import { installBrowser, onPath } from './install.js';

function installed(): string | undefined {
  const found = onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe');
  return found ?? [chromium.executablePath()].find(existsSync);
}

function install(): string {
  console.warn('No Chromium in CHROMIUM_PATH or on PATH, so one is being installed.');
  const path = installBrowser('chromium', ['chromium'], installed);
  if (!path) throw new Error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to its executable.');
  return path;
}

/** Options that launch the Chromium in `CHROMIUM_PATH`, or on `PATH`, or one installed now. */
export function chromiumOptions(): LaunchOptions {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) {
    throw new Error(`CHROMIUM_PATH is "${setting}", where there is no file. Correct it, or unset it.`);
  }
  // Painting only a part of a tile again shades its curves a little differently, and screenshots are compared exactly.
  const args = ['--disable-quic', '--disable-gpu', '--disable-partial-raster'];
  return { executablePath: setting || (installed() ?? install()), args };
}
