import { describe, expect, test } from 'vitest';
import { goThroughSettings } from '../settings-steps.js';
import { faultsIn, open } from './open.js';

describe.each([320, 1440])('the app at %ipx', (width) => {
  test('searches, filters, sorts and creates', async () => {
    const { page, messages } = await open('/app/', { viewport: { width, height: 800 } });
    const titles = () => expect.poll(() => page.locator('#invoices h3').allTextContents());
    await page.getByRole('combobox').fill('cafe');
    await titles().toEqual(['Café menu boards']);
    await page.getByRole('option').click();
    await page.getByRole('combobox').fill('');
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Paid', exact: true }).click();
    await page.getByRole('button', { name: 'Actions for Onboarding study' }).click();
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await titles().toEqual(['Checkout redesign']);
    await page.getByRole('button', { name: 'All' }).click();
    await page.getByLabel('Project', { exact: true }).fill('Annual report');
    await page.getByLabel('Amount').fill('900');
    await page.getByRole('button', { name: 'Create draft' }).click();
    await page.getByRole('button', { name: 'Sort' }).click();
    await page.getByRole('menuitem', { name: 'Largest' }).click();
    await titles().toEqual([
      'Checkout redesign',
      'Brand refresh',
      'Icon library',
      'Design token audit',
      'Café menu boards',
      'Annual report',
    ]);
    expect(messages).toEqual([]);
  });

  test('checks and saves its settings, and asks before it deletes', async () => {
    const { page, messages, violations, overflow } = await open('/app/', { viewport: { width, height: 800 } });
    await page.getByRole('link', { name: 'Settings' }).click();
    await goThroughSettings(page, async () => {
      const html = `<!DOCTYPE html>${await page.evaluate(() => document.documentElement.outerHTML)}`;
      expect([await violations(), await overflow(), await faultsIn(html)]).toEqual([[], 0, []]);
    });
    await page.goBack();
    await page.getByText('No invoice matches.').waitFor();
    expect(messages).toEqual([]);
  });

  test('holds in the second theme, in both modes and right to left', async () => {
    const { page, css, violations, overflow } = await open('/app/', { viewport: { width, height: 800 } });
    const seen: string[] = [];
    for (const name of ['Forest theme', 'Switch mode', 'Right to left']) {
      await page.getByRole('button', { name }).click();
      expect([await violations(), await overflow()]).toEqual([[], 0]);
      seen.push(`${await css('[type=submit]', 'backgroundColor')} ${await css('main', 'direction')}`);
    }
    expect(seen).toEqual(['rgb(11, 107, 93) ltr', 'rgb(98, 214, 189) ltr', 'rgb(98, 214, 189) rtl']);
  });
});
