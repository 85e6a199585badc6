import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as sheer from 'sheer-ui';
import { expect, test } from 'vitest';
import { sharedPage } from '../../support/chromium.js';
import { faultsIn, folder, open, paths, visit } from './open.js';

// One tab for all the pages, since it keeps their scripts compiled.
const tab = await sharedPage({ reducedMotion: 'reduce' });

test('every component has a page with a live example, its source, its HTML and its count', () => {
  const components = Object.keys(sheer).filter((name) => `${name[0].toLowerCase()}${name.slice(1)}Props` in sheer);
  const widgets = readdirSync('src/widgets').filter((name) => existsSync(`src/${name}.ts`));
  const pages = [
    ...components.map((name) => `/components/${name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()}/`),
    ...widgets.map((name) => `/docs/${name}/`),
  ];
  expect(pages).toEqual(expect.arrayContaining(['/components/visually-hidden/', '/components/field/', '/docs/tabs/']));
  expect(
    pages.filter(
      (path) =>
        !/data-example.*Source.*HTML.*data-count="[1-9]/s.test(readFileSync(join(folder, path, 'index.html'), 'utf8')),
    ),
  ).toEqual([]);
});

test.each(paths)('%s passes html-validate, axe and the audit, on a desktop and on a dark phone', async (path) => {
  const html = readFileSync(join(folder, path, 'index.html'), 'utf8');
  expect(await faultsIn(html)).toEqual([]);
  expect(
    [...html.matchAll(/<a [^>]*href="(\/[^"#]*)/g)].map(([, link]) => link).filter((link) => !paths.includes(link)),
  ).toEqual([]);

  await tab.page.setViewportSize({ width: 1100, height: 800 });
  await tab.page.emulateMedia({ colorScheme: 'light' });
  tab.messages.length = 0;
  const { page, messages, violations, findings, overflow } = await visit(tab, path);
  const expected =
    path === '/before-after/' ? ['before mergeable-wrapper', 'before nested-stack', 'before single-child-layout'] : [];
  expect([await violations(), [...new Set<string>(await findings())].toSorted(), await overflow()]).toEqual([
    [],
    expected,
    0,
  ]);
  await page.setViewportSize({ width: 320, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });
  expect([await violations(), await overflow(), messages]).toEqual([[], 0, []]);
});

test('before and after are equal to the pixel, and their counts are true', async () => {
  const { page } = await open('/before-after/', { viewport: { width: 1280, height: 900 } });
  const [before, after] = [page.locator('#before'), page.locator('#after')];
  const counts = [await before.locator('*').count(), await after.locator('*').count()];
  expect(await page.locator('[data-count]').allTextContents()).toEqual(counts.map((count) => `${count} elements`));
  expect(counts).toEqual([21, 9]);

  // Both are drawn at one place on the screen, since smoothing differs from place to place.
  const first = await before.screenshot();
  await before.evaluate((node) => node.parentElement!.remove());
  expect(first.equals(await after.screenshot())).toBe(true);
});
