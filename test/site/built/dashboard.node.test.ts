import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { gzipped } from '../../../bench/bytes.js';
import { lostIn } from '../../compiler/stylesheet/build-app.js';
import { faultsIn, folder, open } from './open.js';

const read = (path) => readFileSync(join(folder, path), 'utf8');
const stylesheet = () => read(/rel="stylesheet" href="([^"]+)"/.exec(read('dashboard/index.html'))[1]);

async function openLoaded(path, options) {
  const view = await open(path, options);
  await view.page.getByText('Saved filters').waitFor();
  return view;
}

test('its stylesheet is within 15 kB, and a server sends skeletons and no style of its own', () => {
  expect(gzipped(stylesheet().replace(/@font-face\{.*?\}/g, ''))).toBeLessThanOrEqual(15_000);
  const html = read('dashboard/index.html');
  expect(html.match(/sh-Skeleton/g).length).toBeGreaterThan(40);
  const inline = [...html.matchAll(/ style="([^"]*)"/g)].flatMap(([, style]) => style.split(';'));
  expect(inline.filter((declaration) => !declaration.startsWith('--sh-'))).toEqual([]);
});

test('the two designs have the same HTML, and look apart', async () => {
  const seen = [];
  for (const path of ['/dashboard/', '/dashboard/poster/']) {
    const { page, css, violations, messages } = await openLoaded(path);
    const html = await page.locator('main').innerHTML();
    await page.getByRole('button', { name: 'View' }).click();
    await page.getByRole('menuitemradio', { name: 'Last 7 days' }).hover();
    expect([await violations(), messages]).toEqual([[], []]);
    seen.push({
      html,
      look: [await css('.sh-Card', 'borderRadius'), await css('[role=menu] [data-active-item]', 'backgroundColor')],
    });
  }
  expect(seen[1].html).toBe(seen[0].html);
  expect(seen.map(({ look }) => look)).toEqual([
    ['12px', 'rgb(37, 99, 235)'],
    ['0px', 'rgb(255, 212, 59)'],
  ]);
});

describe.each([
  [320, 'dark'],
  [1280, 'light'],
])('at %ipx in %s mode', (width, colorScheme) => {
  test('all of it works by keyboard, and passes axe at each step', async () => {
    const { page, messages, violations, overflow } = await openLoaded('/dashboard/', {
      viewport: { width, height: 800 },
      colorScheme,
    });
    const { keyboard } = page;
    const focused = () =>
      page.evaluate(() => {
        const node = document.activeElement;
        return node.ariaLabel ?? node.labels?.[0]?.textContent ?? node.textContent;
      });
    const hasFocus = (name) => expect.poll(focused, { timeout: 10_000 }).toMatch(name);
    const names = () =>
      expect.poll(() => page.locator('main tbody td:nth-child(2)').allTextContents(), { timeout: 10_000 });

    async function tabTo(name, key = 'Tab') {
      for (let presses = 0; presses < 60 && (await focused()) !== name; presses++) await keyboard.press(key);
      await hasFocus(name);
    }
    async function isSound() {
      const html = `<!DOCTYPE html>${await page.evaluate(() => document.documentElement.outerHTML)}`;
      expect([await violations(), await overflow(), await faultsIn(html)]).toEqual([[], 0, []]);
      expect(lostIn(html, stylesheet()).filter((name) => !/^sh-[A-Z][A-Za-z]+$/.test(name))).toEqual([]);
    }

    // The sidebar collapses, or opens as a Drawer.
    await tabTo(width > 320 ? 'Sidebar' : 'Menu');
    await keyboard.press('Enter');
    if (width > 320)
      expect((await page.getByRole('navigation', { name: 'Storefront' }).boundingBox()).width).toBeLessThan(64);
    else await hasFocus('Overview');
    await isSound();
    await keyboard.press('Escape');

    // Filter, sort and turn the page.
    await tabTo('Filter by status');
    await keyboard.press('Enter');
    await page.getByRole('listbox').waitFor();
    await keyboard.type('b');
    await keyboard.press('Enter');
    await names().toEqual(['One-tap checkout', 'Stock alerts', 'Tax by country']);
    await isSound();
    await keyboard.press('Enter');
    await keyboard.press('Escape');
    await tabTo('Release');
    await keyboard.press('Enter');
    await names().toContain('CSV reports');
    await tabTo('Next page');
    await keyboard.press('Enter');
    await names().toContain('Order tracking');

    // Select, delete and undo.
    await tabTo('Select Order tracking', 'Shift+Tab');
    await keyboard.press('Space');
    await tabTo('Delete 1', 'Shift+Tab');
    await keyboard.press('Enter');
    await names().not.toContain('Order tracking');
    await keyboard.press('F8');
    await isSound();
    await keyboard.press('Enter');
    await names().toContain('Order tracking');
    await hasFocus('Releases');

    // A row's menu opens the Drawer, and gets the focus back.
    await tabTo('Actions for Order tracking');
    await keyboard.press('Enter');
    await hasFocus('Edit');
    await keyboard.press('Enter');
    await hasFocus('Name');
    await keyboard.press('Escape');
    await hasFocus('Actions for Order tracking');

    // The palette makes a new release, whose form is checked.
    await keyboard.press('Control+k');
    await hasFocus('Command');
    await keyboard.type('new rel');
    await page.getByRole('option', { name: 'New release', selected: true }).waitFor();
    await isSound();
    await keyboard.press('Enter');
    await hasFocus('Name');
    await keyboard.type('Price alerts');
    await keyboard.press('Enter');
    await hasFocus('Team');
    await isSound();
    await keyboard.type('p');
    await tabTo('Due');
    await keyboard.press('Enter');
    await hasFocus(/day, \w+ \d+, \d{4}$/);
    await isSound();
    await keyboard.press('ArrowRight');
    await keyboard.press('Enter');
    await hasFocus('Due');
    await tabTo('Save');
    await keyboard.press('Enter');
    await page.getByText('Saved “Price alerts”').waitFor();
    await names().toContain('Price alerts');

    await keyboard.press('Control+k');
    await hasFocus('Command');
    await keyboard.type('deploym');
    await page.getByRole('option', { name: 'Deployments', selected: true }).waitFor();
    await keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Deployments' }).waitFor();
    await isSound();
    expect(messages).toEqual([]);
  });
});
