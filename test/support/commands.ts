// What browser tests ask of the browser itself. These run in Node.
import type { CDPSession, Page } from 'playwright';
import type { Driver, Media } from '../engines/driver.js';
import { windowSize } from '../engines/driver.js';
import { moveTo, pressButton } from '../engines/actions.js';

/** Playwright gives a page, and the provider in test/engines gives a driver. */
type Context = { page: Page; driver?: undefined } | { driver: Driver; page?: undefined };

const corner = { x: windowSize.width - 1, y: windowSize.height - 1 };

// An emulation lasts only as long as the session that asked for it.
const sessions = new WeakMap<Page, CDPSession>();

async function emulateTouch(page: Page, enabled: boolean): Promise<void> {
  const session = sessions.get(page) ?? (await page.context().newCDPSession(page));
  sessions.set(page, session);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled });
  if (enabled) return;
  // A headless Chromium has its mouse from Playwright's flags, and has now forgotten it. It reads them again
  // when its preferences change, which a capture beyond the viewport brings about.
  const clip = { x: 0, y: 0, width: 1, height: 1, scale: 1 };
  await session.send('Page.captureScreenshot', { captureBeyondViewport: true, clip });
}

export const browserCommands = {
  emulateMedia: ({ page, driver }: Context, media: Media) =>
    driver ? driver.emulateMedia(media) : page.emulateMedia(media),
  emulateTouch: ({ page, driver }: Context, on: boolean) => (driver ? driver.emulateTouch(on) : emulateTouch(page, on)),
  mouseButton: ({ page, driver }: Context, action: 'down' | 'up') =>
    driver ? driver.perform(pressButton([action])) : page.mouse[action](),
  parkMouse: ({ page, driver }: Context) =>
    driver ? driver.perform(moveTo(corner)) : page.mouse.move(corner.x, corner.y),
};
