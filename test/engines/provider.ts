import { fileURLToPath } from 'node:url';
import { defineBrowserProvider } from '@vitest/browser';
import { playwright } from '@vitest/browser-playwright';
import type { BrowserCommand, BrowserProviderOption } from 'vitest/node';
import { chromiumOptions } from '../../scripts/chromium.js';
import { buildOf, type Engine, type OtherEngine } from '../../scripts/engines.js';
import { windowSize } from './driver.js';
import { launch, type Browser } from './launch.js';
import { userEventCommands } from './user-events.js';

const initScripts = [
  // The Playwright provider's locators run in the page, and need nothing of Playwright.
  new URL('../../node_modules/@vitest/browser-playwright/dist/locators.js', import.meta.url),
  new URL('test-frame.js', import.meta.url),
].map((url) => fileURLToPath(url));

const systemProvider = (engine: OtherEngine): BrowserProviderOption =>
  defineBrowserProvider({
    name: 'system',
    providerFactory(project) {
      let browser: Browser | undefined;
      for (const [name, command] of Object.entries(userEventCommands)) {
        project.browser!.registerCommand(`__vitest_${name}` as never, command as unknown as BrowserCommand as never);
      }
      return {
        name: 'system',
        supportsParallelism: false,
        initScripts,
        getCommandsContext: () => ({ driver: browser?.driver }),
        async openPage(_session, url) {
          browser ??= await launch(engine);
          await browser.driver.goto(url);
        },
        close: () => browser?.close(),
      };
    },
  });

/** What lets Vitest run tests in an engine: Playwright where it can, and otherwise the drivers in this folder. */
export function providerFor(engine: Engine): BrowserProviderOption {
  const contextOptions = { viewport: windowSize };
  if (engine === 'chromium') return playwright({ contextOptions, launchOptions: chromiumOptions() });
  return buildOf(engine) === 'playwright' ? playwright({ contextOptions }) : systemProvider(engine);
}
