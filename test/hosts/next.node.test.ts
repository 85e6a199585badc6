import { expect, test } from 'vitest';
import { newPage } from '../support/chromium.js';
import { asOurs, installedApp } from './app.js';

const app = installedApp('next', ['next@16.5', ...asOurs('react', 'react-dom')]);
const env = { NEXT_TELEMETRY_DISABLED: '1' };

// Only development reports a mismatched attribute or a missing key.
test.each(['start', 'dev'])(
  'Server Components compose with client ones and hydrate cleanly, under next %s',
  async (command) => {
    if (command === 'start') {
      app.run('next', ['build'], env);
      // Grid is used on the server alone.
      expect(app.built('.next/static', '.js')).not.toContain('sh-Grid');
    }
    const url = await app.start('next', [command, '--hostname', '127.0.0.1', '--port', '0'], env);
    const { page, css, gaps, messages } = await newPage();
    await page.addInitScript(() => localStorage.setItem('sheer-mode', 'dark'));
    await page.goto(url, { timeout: 120_000 });
    await page.locator('[data-hydrated]').waitFor();

    expect([await gaps('#server'), await gaps('#client')]).toEqual([[16], [4, 32]]);
    expect(await page.locator('#slotted').getAttribute('class')).toBe('sh-Card sh-padding-large sh-Text own');
    expect([await css('#rendered', 'padding'), await css('html', 'colorScheme')]).toEqual(['24px', 'dark']);

    await page.getByRole('button', { name: 'Bold' }).focus();
    await page.keyboard.press('ArrowRight');
    await expect.poll(() => page.evaluate(() => document.activeElement!.id)).toBe('item');
    await page.locator('#opener').click();
    await page.getByRole('menuitem', { name: 'entry' }).waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('combobox').fill('ap');
    await expect.poll(() => page.getByRole('option').allTextContents()).toEqual(['Apple']);
    expect(messages).toEqual([]);
  },
);
