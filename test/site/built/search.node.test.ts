import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, open } from './open.js';

const loaded = (page) => page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));

test('search opens by its keys, finds a section, and goes there', async () => {
  const { page, messages, violations } = await open('/docs/stack/');
  expect((await loaded(page)).filter((url) => /pagefind|search-dialog/.test(url))).toEqual([]);

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search' }).waitFor();
  await page.keyboard.type('storybook');
  await page.getByRole('option', { name: /^The build step › Storybook/ }).waitFor();
  expect(await page.getByRole('option').first().locator('mark').first().textContent()).toMatch(/storybook/i);
  expect(await violations()).toEqual([]);

  await page.keyboard.press('Enter');
  await page.waitForURL('**/docs/build-step/#storybook');
  expect(messages).toEqual([]);
});

test('it finds a prop and a component, and shows markup as text', async () => {
  const { page, overflow } = await open('/', { viewport: { width: 320, height: 700 } });
  await page.getByRole('button', { name: 'Search' }).click();
  const field = page.getByRole('combobox', { name: 'Search' });
  const links = () => page.getByRole('option').evaluateAll((options) => options.map((option) => option.pathname));

  await field.fill('textUnderlineOffset');
  await expect.poll(links).toContain('/docs/props/');
  await field.fill('Skeleton');
  await expect.poll(links).toContain('/components/skeleton/');
  await field.fill('ThemeScript head');
  await page.getByRole('option').filter({ hasText: '<head>' }).first().waitFor();
  expect(await overflow()).toBe(0);

  await field.fill('"zzzz qqqq"');
  await page.getByText('Nothing matches').waitFor();
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => document.activeElement!.ariaLabel)).toBe('Search');
});

test('it says so when its index cannot be loaded', async () => {
  const { page } = await open('/');
  await page.route('**/pagefind/**', (route) => route.abort());
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('combobox', { name: 'Search' }).fill('stack');
  await expect.poll(() => page.getByRole('dialog').textContent()).toContain('The search index did not load.');
});

test('llms.txt holds the README and every page of the manual', () => {
  const text = readFileSync(join(folder, 'llms.txt'), 'utf8');
  const pages = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
  expect(text.startsWith(readFileSync('README.md', 'utf8'))).toBe(true);
  expect(pages.filter((page) => !text.includes(readFileSync(page, 'utf8')))).toEqual([]);
});
