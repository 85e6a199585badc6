import type { OtherEngine } from '../../scripts/engines.js';
import type { Driver } from './driver.js';
import { launchFirefox } from './firefox.js';
import { refusingServer } from './local-server.js';
import { launchWebkit } from './webkit.js';

export interface Browser {
  driver: Driver;
  close(): Promise<void>;
}

const launchers = { firefox: launchFirefox, webkit: launchWebkit };

/** Starts the system's build of an engine. Now and then WebKitWebDriver never answers, so it tries again. */
export async function launch(engine: OtherEngine, retries = 4): Promise<Browser> {
  const proxy = await refusingServer();
  const cleanUps: (() => unknown)[] = [proxy.close];

  async function close(): Promise<void> {
    for (const cleanUp of cleanUps.splice(0).reverse()) {
      try {
        await cleanUp();
      } catch (error) {
        console.warn(`While closing ${engine}: ${String(error)}`);
      }
    }
  }

  try {
    return { driver: await launchers[engine](proxy.port, (cleanUp) => cleanUps.push(cleanUp)), close };
  } catch (error) {
    await close();
    if (retries === 0) throw new Error(`${engine} did not start.`, { cause: error });
    console.warn(`${engine} did not start (${String(error)}), and is being started again.`);
    return launch(engine, retries - 1);
  }
}
