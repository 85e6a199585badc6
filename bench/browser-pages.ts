import type { Page } from 'playwright';
import { readBuilt } from './build.js';

/** Loads a browser build into a page, and waits for the global that it defines. */
export async function loadBuilt(page: Page, folder: string, global: string): Promise<void> {
  await page.setContent(`<!doctype html><style>${readBuilt(folder, '.css')}</style><body>`);
  await page.addScriptTag({ content: readBuilt(folder, '.js'), type: 'module' });
  await page.waitForFunction(`window.${global}`);
}
