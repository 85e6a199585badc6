import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { errorsOn, goThroughSettings } from '../site/settings-steps.js';
import { newPage } from '../support/chromium.js';
import { asOurs, installedApp } from './app.js';

const app = installedApp('next', ['next@16.5', ...asOurs('react', 'react-dom')]);
const env = { NEXT_TELEMETRY_DISABLED: '1' };

// The site's own settings screen. Without its types, the app needs no TypeScript.
beforeAll(() => {
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve, jsx: ts.JsxEmit.Preserve };
  for (const fileName of readdirSync('site/app/settings')) {
    const source = readFileSync(join('site/app/settings', fileName), 'utf8');
    const { outputText } = ts.transpileModule(source, { fileName, compilerOptions });
    writeFileSync(join(app.folder, 'app/settings', fileName.replace(/\.tsx?$/, '.js')), outputText);
  }
});

async function checkComposition(url) {
  const { page, css, gaps, messages } = await newPage();
  await page.addInitScript(() => localStorage.setItem('sheer-mode', 'dark'));
  await page.goto(url);
  await page.locator('[data-hydrated][data-mode=dark]').waitFor();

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
}

async function checkControls(url) {
  const { page, messages } = await newPage();
  await page.goto(`${url}controls`);
  await page.locator('[data-hydrated]').waitFor();

  const names = ['Name', 'Notes', 'Size', 'Box', 'Dot', 'Lever', 'Fruit on the server', 'Fruit on the client'];
  expect(await page.$$eval('label', (labels) => labels.map((label) => label.control && label.textContent))).toEqual(
    names,
  );
  expect(await errorsOn(page)).toEqual(['name: Wrong.']);
  for (const name of names.slice(-2)) expect(await page.getByRole('combobox', { name }).count()).toBe(1);
  await page.getByRole('group', { name: 'Choices' }).getByRole('switch').check();
  await page.getByRole('checkbox', { name: 'Bold' }).check();

  const styled = await page.$$eval('[data-styled]', (nodes) =>
    nodes.map((node) => `${node.localName} ${getComputedStyle(node).paddingBlock}`),
  );
  expect(styled).toEqual(['input 24px 32px', 'span 24px 32px', 'a 24px 32px']);

  const inert = await page.$$eval('[data-off]', (nodes) =>
    nodes.map((node) => [node.role ?? node.type, node.ariaDisabled, node.getAttribute('href')]),
  );
  expect(inert).toEqual(['link', 'link', 'link', 'button'].map((kind) => [kind, 'true', null]));
  expect(messages).toEqual([]);
}

async function checkParts(url) {
  expect(await (await fetch(`${url}parts`)).text()).toMatch(/<button[^>]*><span>Data Platform<\/span>/);
  const { page, messages } = await newPage();
  await page.goto(`${url}parts`);
  await page.locator('[data-hydrated]').waitFor();

  const named = { progressbar: 'Upload', slider: 'Volume', textbox: 'Price', combobox: 'Owner', img: 'Web Store' };
  for (const [role, name] of Object.entries(named)) expect(await page.getByRole(role, { name }).count(), name).toBe(1);
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name: 'Web Store' }).click();
  await expect.poll(() => page.getByRole('combobox').textContent()).toBe('Web Store');

  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Saved').waitFor();
  expect(messages).toEqual([]);
}

async function checkSettings(url) {
  const { page, messages } = await newPage();
  await page.goto(`${url}settings`);
  await goThroughSettings(page);
  expect(messages).toEqual([]);

  const { page: bare } = await newPage({ javaScriptEnabled: false });
  await bare.goto(`${url}settings`);
  await bare.getByLabel('Business name').fill('');
  await bare.getByRole('button', { name: 'Save changes' }).click();
  await bare.getByText('Enter a name.').waitFor();
  expect(await errorsOn(bare)).toEqual(['name: Enter a name.']);
}

// Only development reports a mismatched attribute or a missing key.
test.each(['start', 'dev'])(
  'under next %s, Server Components compose and hydrate cleanly, and the settings screen works',
  async (command) => {
    if (command === 'start') {
      app.run('next', ['build'], env);
      // Table is used on the server alone.
      expect(app.built('.next/static', '.js')).not.toContain('sh-Table');
    }
    const { url } = await app.start('next', [command, '--hostname', '127.0.0.1', '--port', '0'], env);
    for (const check of [checkComposition, checkControls, checkParts, checkSettings]) await check(url);
  },
);
