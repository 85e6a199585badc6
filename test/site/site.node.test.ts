import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { HtmlValidate } from 'html-validate';
import * as sheer from 'sheer-ui';
import { build } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { newPage } from '../support/chromium.js';
import { bin, mustRun } from '../support/run.js';
import { serve } from '../support/serve.js';
import { startServer } from '../support/start.js';
import { makeTempFolder, removeFolder } from '../support/temp-folder.js';
import { goThroughSettings } from './settings-steps.js';

const folder = makeTempFolder();
mustRun(bin('vite'), ['build', 'site', '--outDir', folder]);
const paths = readdirSync(folder, { recursive: true })
  .map(String)
  .filter((file) => file.endsWith('index.html'))
  .map((file) => `/${file.replace('index.html', '')}`);
const server = await serve(folder);
const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  build: { write: false, lib: { entry: 'dist/audit.js', formats: ['iife'], name: 'sheer' } },
});

afterAll(() => {
  server.close();
  removeFolder(folder);
});

const validator = new HtmlValidate({
  extends: ['html-validate:standard', 'html-validate:a11y'],
  rules: {
    // Lists keep their role for Safari, and the widgets follow ARIA patterns that no native element covers.
    'no-redundant-role': ['error', { exclude: ['list', 'separator'] }],
    'prefer-native-element': ['error', { exclude: ['listbox', 'combobox', 'checkbox', 'list', 'listitem'] }],
  },
});

async function faultsIn(html) {
  // React writes a script as the address of a form whose action is a function.
  const { results } = await validator.validateString(html.replace(/ action="javascript:[^"]*"/g, ''));
  return results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => `${ruleId}: ${message}`));
}

async function open(path, options = {}) {
  const view = await newPage({ reducedMotion: 'reduce', ...options });
  const { page } = view;
  await page.goto(server.url + path.slice(1));
  // React marks the nodes that it has hydrated.
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('main')!).some((key) => key.startsWith('__react')),
  );
  await page.evaluate(() => document.fonts.ready);
  await page.addScriptTag({ content: axe.source + output[0].code });
  return {
    ...view,
    violations: () =>
      page.evaluate(async () =>
        (await window.axe.run()).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
        ),
      ),
    findings: () =>
      page.evaluate(() =>
        window.sheer
          .auditMarkup(document)
          .map(({ rule, element }) =>
            element.closest('#before') ? `before ${rule}` : `${rule}: ${element.outerHTML.slice(0, 200)}`,
          ),
      ),
    overflow: () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  };
}

test('every component has a page with a live example, its source, its HTML and its count', () => {
  const components = Object.keys(sheer).filter((name) => `${name[0].toLowerCase()}${name.slice(1)}Props` in sheer);
  const widgets = readdirSync('src/widgets', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const pages = [
    ...components.map((name) => `/components/${name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()}/`),
    ...widgets.map(({ name }) => `/docs/${name}/`),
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

  const { page, messages, violations, findings, overflow } = await open(path);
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
  await page.keyboard.press('Tab');
  expect(await actions()).toBe('1');

  await page.getByRole('button', { name: 'Failed' }).click();
  expect([await page.locator('#deployments [data-group]').count(), messages]).toEqual([1, []]);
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

test('the development server shows the page of cards, with the right gaps and a clean console', async () => {
  const url = await startServer(bin('vite'), ['site', '--host', '127.0.0.1', '--port', '0']);
  const { page, gaps, messages } = await newPage();
  await page.goto(url, { timeout: 90_000, waitUntil: 'networkidle' });
  expect([await gaps('[data-example] li'), await gaps('[data-example] li:nth-child(2)'), messages]).toEqual([
    [4, 16],
    [16],
    [],
  ]);
});
