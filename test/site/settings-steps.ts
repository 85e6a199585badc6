import type { Page } from 'playwright';
import { expect } from 'vitest';

/** The name and the description of each invalid control or group. */
export const errorsOn = (page: Page) =>
  page.$$eval('[aria-invalid=true]', (nodes) =>
    nodes.map((node) => {
      const description = document.getElementById(node.getAttribute('aria-describedby')!)!.textContent;
      return `${node.getAttribute('name') ?? node.localName}: ${description}`;
    }),
  );

/** Goes through the settings screen, which the site and the Next.js app share. `inspect` is called in each state. */
export async function goThroughSettings(page: Page, inspect = async () => {}) {
  const focused = () =>
    expect.poll(() =>
      page.evaluate(() => document.activeElement!.getAttribute('name') ?? document.activeElement!.textContent),
    );
  const day = (name) => page.getByRole('checkbox', { name, exact: true });
  // Until it is hydrated, every tab is a tab stop.
  await page.locator('#plan[tabindex="-1"]').waitFor();

  await page.getByLabel('Currency').selectOption('EUR');
  await page.getByLabel('60 days').check();
  await page.getByLabel('Send me a copy').uncheck();
  for (const name of ['Mon', 'Thu']) await day(name).click();
  await page.getByLabel('Business name').fill('');
  await page.getByLabel('Billing email').fill('nobody');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => errorsOn(page))
    .toEqual([
      'name: Enter a name.',
      'email: Enter an address such as billing@example.com.',
      'fieldset: Pick a day, or turn reminders off.',
    ]);
  await focused().toBe('name');
  await inspect();

  await page.keyboard.type('North');
  await page.getByLabel('Billing email').fill('north@example.com');
  await day('Fri').click();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await page.getByText('Your settings are saved.').waitFor();
  await focused().toBe('Save changes');
  const values = await page.$eval('form', (form) =>
    Object.fromEntries([...new FormData(form)].filter(([key]) => key[0] !== '$')),
  );
  expect([await errorsOn(page), values]).toEqual([
    [],
    { name: 'North', email: 'north@example.com', currency: 'EUR', terms: '60', note: '', remind: 'on', days: 'Fri' },
  ]);

  const dialog = page.getByRole('alertdialog', { name: 'Delete all invoices?' });
  await page.getByRole('button', { name: 'Delete all invoices' }).click();
  await focused().toBe('Cancel');
  await inspect();
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'detached' });
  await focused().toBe('Delete all invoices');
  expect(await page.getByText('Every invoice was deleted.').count()).toBe(0);
  await page.keyboard.press('Enter');
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await page.getByText('Every invoice was deleted.').waitFor();
  await focused().toBe('Delete all invoices');

  await page.getByRole('tab', { name: 'Plan' }).click();
  await page.getByText('Can I change my plan?').click();
  await page.getByText('At any time.').waitFor();
  await inspect();
}
