// The only two ways for a browser test to sit an engine out. Each is listed, with its reason, at the end of a run.
import { TestRunner } from 'vitest';
import { server } from 'vitest/browser';
import type { Engine } from '../../scripts/engines.js';

export const engine = server.browser as Engine;

const isPlaywright = server.provider === 'playwright';

const abilities = {
  forcedColors: { to: 'emulate forced colours', isHere: engine !== 'webkit' },
  print: { to: 'emulate print media', isHere: isPlaywright || engine === 'firefox' },
  touch: { to: 'emulate a touch screen', isHere: engine === 'chromium' || (engine === 'firefox' && !isPlaywright) },
  cdp: { to: 'speak the Chrome DevTools Protocol', isHere: engine === 'chromium' },
};

/** Ends the running test as skipped in one engine, for a reason that lies in the engine and not in Sheer. */
export function exceptIn(excepted: Exclude<Engine, 'chromium'>, reason: string) {
  if (engine === excepted) TestRunner.getCurrentTest()!.context.skip(reason);
}

/** Ends the running test as skipped where the engine's driver lacks an ability. Chromium's has them all. */
export function needs(ability: keyof typeof abilities) {
  const { to, isHere } = abilities[ability];
  if (!isHere && engine !== 'chromium') exceptIn(engine, `the driver of ${engine} cannot ${to}`);
}
