import { expect, test } from 'vitest';
import { mustRun } from '../support/run.js';
import { asOurs, installedApp } from './app.js';

const app = installedApp('react18', [
  'react@18.3',
  'react-dom@18.3',
  '@types/react@18.3',
  ...asOurs('vite', 'typescript'),
]);

test('React 18.3 renders on a server, hydrates, forwards refs and runs the widgets and useThemeMode', async () => {
  app.run('vite', ['build'], { NODE_ENV: 'development' });
  app.run('vite', ['build', '--ssr', 'render.jsx', '--outDir', 'server']);
  expect(mustRun(process.execPath, ['server/render.js'], app.folder)).toBe('');

  const { page, gaps, messages } = await app.open('dist');
  await expect.poll(() => page.title()).toBe('18.3 A A P');
  expect((await gaps('main')).slice(0, 4)).toEqual([16, 32, 32, 32]);
  await page.getByRole('button', { name: 'One' }).press('ArrowRight');
  await expect.poll(() => page.evaluate(() => document.activeElement!.textContent)).toBe('Two');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await page.locator('[role=option][data-active-item]').waitFor();
  await page.locator('[data-mode=light]').press('Enter');
  await page.locator('[data-sheer-mode=dark] [data-mode=dark]').waitFor();
  await page.getByRole('combobox', { name: 'Size' }).press('ArrowDown');
  await page.getByRole('option', { name: 'Large' }).click();
  await page.getByText('Chose Large').waitFor();
  expect(messages).toEqual([]);
});

test("the declarations check against React 18's types", () => {
  expect(
    app.run('tsc', [
      '--noEmit',
      '--strict',
      '--jsx',
      'react-jsx',
      '--module',
      'preserve',
      '--skipLibCheck',
      'types.tsx',
    ]),
  ).toBe('');
});
