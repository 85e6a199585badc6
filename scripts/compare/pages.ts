// Shows the same programs on both sides in Chromium, and compares their HTML, geometry and computed styles.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright';
import { buildApp, writeApp } from './app.js';
import { diffPages } from './diff-pages.js';
import type { Difference, Pair, Side } from './difference.js';
import type { Observation, PageApi } from './page/run-programs.js';
import type { Program, Sources } from './programs.js';

declare const comparison: PageApi;

interface Setting {
  name: string;
  withPlugin: boolean;
  width: number;
  /** Attributes for the `html` element. */
  root: Record<string, string>;
  /** Every element counts as hovered and focused. */
  inStates?: boolean;
}

const settings: Setting[] = [
  { name: 'wide', withPlugin: false, width: 1100, root: {} },
  {
    name: 'narrow, dark, right to left',
    withPlugin: false,
    width: 380,
    root: { 'data-sheer-mode': 'dark', dir: 'rtl' },
  },
  { name: 'with the Vite plugin, hovered and focused', withPlugin: true, width: 800, root: {}, inStates: true },
];

/** Matches every element, and weighs as much as a state does. */
const always = ':not([data-never])';

async function open(browser: Browser, folder: string, { width, root, inStates }: Setting): Promise<Page> {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    const path = join(folder, pathname === '/' ? 'index.html' : pathname);
    if (!inStates || !path.endsWith('.css')) return route.fulfill({ path }).catch(() => route.abort());
    const body = readFileSync(path, 'utf8').replace(/(?<!hover):(hover|focus-visible)/g, always);
    return route.fulfill({ contentType: 'text/css', body });
  });
  // Every request is answered above. Only a page with an address has local storage.
  await page.goto('http://localhost/');
  await page.evaluate((attributes) => {
    for (const [name, value] of Object.entries(attributes)) document.documentElement.setAttribute(name, value);
  }, root);
  return page;
}

async function observe(page: Page, programs: Program[]): Promise<Observation[]> {
  const haveEffects = programs.map(({ isStatic }) => !isStatic);
  return JSON.parse(await page.evaluate((flags) => comparison.runAll(flags), haveEffects)) as Observation[];
}

/** `scratch` is an empty folder. */
export async function comparePages(
  browser: Browser,
  sides: Pair<Side>,
  sources: Sources,
  scratch: string,
): Promise<Difference[]> {
  const { programs } = sources;
  if (!programs.length) return [];
  const builds: Record<'packaged' | 'plugin', string>[] = [];
  for (const [index, side] of sides.entries()) {
    const folder = join(scratch, `app-${index}`);
    writeApp(folder, sides[0], side, sources);
    builds.push({ packaged: await buildApp(folder, side, false), plugin: await buildApp(folder, side, true) });
  }

  const differences: Difference[] = [];
  for (const setting of settings) {
    const [before, after] = await Promise.all(
      builds.map(async (built) => {
        const page = await open(browser, setting.withPlugin ? built.plugin : built.packaged, setting);
        const base = await page.evaluate(() => comparison.baseStyle());
        const observations = await observe(page, programs);
        await page.close();
        return { base, observations };
      }),
    );
    for (const [index, { name }] of programs.entries()) {
      const [was, is] = [before!.observations[index]!, after!.observations[index]!];
      // Otherwise a program that is broken on both sides would pass for one that is the same.
      if (was.results.outcome) throw new Error(`${name} throws on ${sides[0].name} itself. Correct the program.`);
      for (const found of diffPages([was, is], [before!.base, after!.base]))
        differences.push({ ...found, program: name, setting: setting.name });
    }
  }
  return differences;
}
