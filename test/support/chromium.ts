import { chromium, type Browser } from 'playwright';
import { afterAll, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.js';

let browser: Promise<Browser> | undefined;

afterAll(async () => (await browser)?.close());

/** A page that lasts until the file's last test ends. `messages` gathers its errors and warnings. */
export async function sharedPage(options = {}) {
  browser ??= chromium.launch(chromiumOptions());
  const page = await (await browser).newPage({ viewport: { width: 1100, height: 800 }, ...options });
  // A development server compiles a page when it is first asked for it.
  page.setDefaultNavigationTimeout(180_000);
  page.setDefaultTimeout(60_000);
  const messages: string[] = [];
  page.on('console', (message) => {
    const isFavicon = message.location().url.endsWith('/favicon.ico');
    if (['error', 'warning'].includes(message.type()) && !isFavicon) messages.push(message.text());
  });
  page.on('pageerror', (error) => messages.push(error.message));
  const css = (selector, property) =>
    page
      .locator(selector)
      .first()
      .evaluate((node, key) => getComputedStyle(node)[key], property);
  const gaps = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((node) => {
        const boxes = [...node.children].map((child) => child.getBoundingClientRect());
        return boxes.slice(1).map((box, index) => Math.round(box.top - boxes[index].bottom));
      });
  return { page, messages, css, gaps };
}

/** The same for one test. */
export async function newPage(options = {}) {
  const view = await sharedPage(options);
  onTestFinished(() => view.page.close());
  return view;
}
