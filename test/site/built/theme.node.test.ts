import { expect, test } from 'vitest';
import { open, visit } from './open.js';

test('the theme page shows a chosen colour with its contrast, copies its config and shares it by address', async () => {
  const view = await open('/theme/', { permissions: ['clipboard-read', 'clipboard-write'] });
  const { page, css, violations, messages } = view;
  const button = (property) => expect.poll(() => css('#buttons-and-badges .sh-Button', property));
  const accent = page.getByRole('textbox', { name: 'Accent', exact: true });

  await page.getByRole('button', { name: 'Black' }).click();
  await button('backgroundColor').toBe('rgb(0, 0, 0)');
  const labelRatio = page.getByRole('row', { name: 'Solid accent' }).locator('[data-ratio]').first();
  expect(await labelRatio.textContent()).toBe('21.0');

  await accent.fill('color(srgb 1 0.4 0)');
  await page.getByRole('button', { name: '12', exact: true }).click();
  await accent.fill('orangey');
  await page.getByRole('alert').getByText('Enter a CSS colour').waitFor();
  await button('backgroundColor').toBe('rgb(255, 102, 0)');
  const verdicts = ['Meets', 'Below'].map((name) => page.locator(`#contrast [aria-label=${name}]`).count());
  expect([await Promise.all(verdicts), await violations()]).toEqual([[36, 0], []]);

  await page.getByRole('button', { name: 'Copy the config' }).click();
  await page.getByText('Copied').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /defineConfig\(\{\s+brand: \{\s+accent: '#ff6600',\s+neutral: '#64748b',\s+radius: 12,/,
  );

  await page.waitForURL(/radius=12/);
  await visit(view, `/theme/${new URL(page.url()).search}`);
  await button('backgroundColor').toBe('rgb(255, 102, 0)');
  await button('borderRadius').toBe('12px');
  expect(messages).toEqual([]);
});

test("the site's mode menu shows the stored mode", async () => {
  const view = await open('/');
  const { page, css, messages } = view;
  await page.getByRole('button', { name: 'Colour mode' }).click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await visit(view, '/');
  await page.getByRole('button', { name: 'Colour mode' }).click();
  const checked = await page.getByRole('menuitemradio', { checked: true }).textContent();
  expect([checked, await css('html', 'colorScheme'), messages]).toEqual(['Dark', 'dark', []]);
});
