// What `npm start` serves. The tests in `built` go through every page.
import { expect, test } from 'vitest';
import { newPage } from '../support/chromium.js';
import { bin } from '../support/run.js';
import { startServer } from '../support/start.js';

test('the development server shows the cards with a clean console, the playground, the search and llms.txt', async () => {
  const { url } = await startServer(bin('vite'), ['site', '--host', '127.0.0.1', '--port', '0']);
  const { page, gaps, messages } = await newPage({ reducedMotion: 'reduce' });
  await page.goto(url, { waitUntil: 'networkidle' });
  expect([await gaps('[data-example] li'), await gaps('[data-example] li:nth-child(2)')]).toEqual([[4, 16], [16]]);
  expect(messages).toEqual([]);

  await page.goto(`${url}playground/`);
  await page.frameLocator('iframe[title=Preview]').getByText('Choose Team').waitFor();
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('combobox').fill('storybook');
  await page
    .getByRole('option', { name: /^The build step/ })
    .first()
    .waitFor();
  expect(await (await fetch(`${url}llms.txt`)).text()).toContain('# Getting started');
});
