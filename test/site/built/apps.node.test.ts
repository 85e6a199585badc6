import { describe, expect, test } from 'vitest';
import { goThroughSettings } from '../settings-steps.js';
import { faultsIn, open } from './open.js';

test('the dashboard has no style of its own, and shows the actions of a row on hover and on focus', async () => {
  const { page, css, messages } = await open('/dashboard/', { viewport: { width: 1400, height: 900 } });
  const inline = await page.$$eval('body [style]', (nodes) => nodes.flatMap((node) => [...node.style]));
  expect(inline.filter((name) => !/^--sh-(\w_)?gridTemplateColumns$/.test(name))).toEqual([]);

  const actions = () => css('div:has(>[aria-label^=Rebuild])', 'opacity');
  expect(await actions()).toBe('0');
  await page.getByText('Add saved filters').hover();
  expect(await actions()).toBe('1');
  await page.getByRole('searchbox').click();
  expect(await actions()).toBe('0');
  await page.getByRole('tab', { name: 'All' }).press('Tab');
  expect(await actions()).toBe('1');

  await page.getByRole('tab', { name: 'Failed' }).click();
  expect([await page.locator('#deployments [data-group]').count(), messages]).toEqual([1, []]);
});

test("the dashboard's two designs have the same HTML, and look apart", async () => {
  const seen = [];
  for (const path of ['/dashboard/', '/dashboard/poster/']) {
    const { page, css, violations, messages } = await open(path);
    const html = await page.locator('main').innerHTML();
    await page.getByRole('button', { name: 'View' }).click();
    await page.getByRole('menuitemradio', { name: 'Last 7 days' }).hover();
    expect([await violations(), messages]).toEqual([[], []]);
    const look = [
      await css('.sh-Card', 'borderRadius'),
      await css('[role=menu] [data-active-item]', 'backgroundColor'),
    ];
    seen.push({ html, look });
  }
  expect(seen[1].html).toBe(seen[0].html);
  expect(seen.map(({ look }) => look)).toEqual([
    ['12px', 'rgb(67, 73, 210)'],
    ['0px', 'rgb(255, 212, 59)'],
  ]);
});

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
