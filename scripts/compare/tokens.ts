// Builds the same token files with both sides' commands, and compares each token's value in every mode and theme.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import type { Browser } from 'playwright';
import { globSync } from 'tinyglobby';
import { changesBetween, type Difference, type Pair, type Side } from './difference.js';

const fixtures = 'test/release/tokens';

/** Our own token files, and each folder of the release that has a config. */
export function tokenFolders(release: Side): string[] {
  const configs = globSync('{site,test}/**/sheer.config.ts', { cwd: release.folder, ignore: ['**/node_modules'] });
  return [
    ...readdirSync(fixtures).map((name) => join(fixtures, name)),
    ...configs.toSorted().map((config) => relative('.', join(release.folder, config, '..'))),
  ];
}

/** The whole stylesheet for a folder, or nothing if the build stops. */
async function buildTokens(source: string, side: Side, folder: string): Promise<string | undefined> {
  const hasConfig = existsSync(join(source, 'sheer.config.ts'));
  cpSync(source, hasConfig ? folder : join(folder, 'tokens'), { recursive: true });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(side.folder, join(folder, 'node_modules/sheer-ui'), 'junction');
  const args = [join(side.folder, 'dist/cli.js'), 'build', ...(hasConfig ? [] : ['tokens']), '--out', 'built'];
  return promisify(execFile)(process.execPath, args, { cwd: folder, maxBuffer: 1e8 }).then(
    () => readFileSync(join(folder, 'built/styles.css'), 'utf8'),
    () => undefined,
  );
}

const distinct = (text: string, pattern: RegExp): string[] => [...new Set(text.match(pattern))];

/** Nested elements' attributes, from the outermost in: each mode, each theme in each mode, and pairs of themes. */
function nestingsOf(css: string): string[][] {
  const themes = distinct(css, /(?<=\[data-sheer-theme~?="?)[\w-]+/g).map((name) => `data-sheer-theme="${name}"`);
  const modes = ['light', 'dark'].map((mode) => `data-sheer-mode="${mode}"`);
  return [
    ...modes.map((mode) => [mode]),
    ...themes.flatMap((theme) => modes.map((mode) => [theme, mode])),
    ...themes.slice(1).map((theme, index) => [themes[index]!, theme]),
  ];
}

/** Runs in the browser. A value is read back through a property, so that `1rem` equals `16px`, and `#f00` equals `red`. */
function readValues({ nestings, variables }: { nestings: string[][]; variables: string[] }): Record<string, string>[] {
  const probe = document.createElement('i');
  const normalized = new Map<string, string>();
  function normalize(value: string): string {
    const property = ['flex-grow', 'color', 'scroll-margin', 'box-shadow', 'font-family'].find((name) =>
      CSS.supports(name, value),
    );
    if (!property) return value.replace(/\s+/g, ' ');
    probe.style.cssText = `${property}:${value}`;
    return getComputedStyle(probe).getPropertyValue(property);
  }
  return nestings.map((nesting) => {
    document.body.innerHTML = nesting.map((attribute) => `<div ${attribute}>`).join('');
    const style = getComputedStyle(Array.from(document.querySelectorAll('div')).at(-1)!);
    const values = variables.map((name) => [name, style.getPropertyValue(name).trim()] as const);
    document.body.append(probe);
    for (const [, value] of values) if (!normalized.has(value)) normalized.set(value, normalize(value));
    return Object.fromEntries(values.map(([name, value]) => [name, normalized.get(value)!]));
  });
}

export async function compareTokens(
  browser: Browser,
  sides: Pair<Side>,
  folders: string[],
  scratch: string,
): Promise<Difference[]> {
  const differences: Difference[] = [];
  const page = await browser.newPage();
  for (const [index, program] of folders.entries()) {
    const [before, after] = await Promise.all(
      sides.map((side, at) => buildTokens(program, side, join(scratch, `tokens-${index}-${at}`))),
    );
    if (!before) console.warn(`${sides[0].name} cannot build ${program}, so there is nothing to compare it with.`);
    else if (!after)
      differences.push({ kind: 'tokens', program, where: '', what: 'build', before: 'ends', after: 'stops' });
    if (!before || !after) continue;

    // The others are the switches and overrides that make themes work.
    const variables = distinct(before, /--sheer-(?!(light|dark|in|if|unless)\b)[\w-]+(?=:)/g);
    const nestings = nestingsOf(before);
    const values: Record<string, string>[][] = [];
    for (const css of [before, after]) {
      await page.setContent('<!doctype html>');
      await page.addStyleTag({ content: css });
      values.push(await page.evaluate(readValues, { nestings, variables }));
    }
    for (const [at, nesting] of nestings.entries()) {
      for (const change of changesBetween(values[0]![at]!, values[1]![at]!))
        differences.push({ kind: 'tokens', program, where: nesting.join(' > '), ...change });
    }
  }
  await page.close();
  return differences;
}
