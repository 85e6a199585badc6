// What browser tests ask of Playwright. These run in Node.
import type { Page } from 'playwright';

type Context = { page: Page };

export const browserCommands = {
  emulateMedia: ({ page }: Context, media: Parameters<Page['emulateMedia']>[0]) => page.emulateMedia(media),
  mouseButton: ({ page }: Context, action: 'down' | 'up') => page.mouse[action](),
  parkMouse: ({ page }: Context) => page.mouse.move(1499, 899),
};
