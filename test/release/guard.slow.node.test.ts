// The guard is only worth having if it fails. These tests damage a copy of the package, and read what it says.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { facts, findBreaks, takesValue } from '../../scripts/release/facts.js';
import { formatRecord, parseRecord, recordsFolder } from '../../scripts/release/record.js';
import { stylesheetFacts } from '../../scripts/release/stylesheet-facts.js';
import { readSurface } from '../../scripts/release/surface.js';
import { makeTempFolder, removeFolder } from '../support/temp-folder.js';

describe('a damaged package', () => {
  const folder = makeTempFolder();
  let breaks: string[];

  const write = (file, text) => writeFileSync(join(folder, file), text);
  const edit = (file, from, to) => write(file, readFileSync(join(folder, file), 'utf8').replaceAll(from, to));

  /** Puts declarations of its own in the place of an entry's. */
  function shadow(file, text) {
    cpSync(join(folder, 'dist', file), join(folder, 'dist', `whole-${file}`));
    const whole = `./whole-${file.replace('.d.ts', '.js')}`;
    write(`dist/${file}`, `import * as whole from '${whole}';\nexport * from '${whole}';\n${text}`);
  }

  beforeAll(async () => {
    for (const path of ['dist', 'package.json']) cpSync(path, join(folder, path), { recursive: true });
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');

    edit('package.json', '"./toolbar"', '"./tools"');
    write('dist/audit.js', 'export {};');
    write('dist/config.d.ts', 'export interface Config { sources?: string; breakpoints?: { tablet?: number } }');
    write(
      'dist/cli.js',
      `console.log('  -o, --out <dir>\\n  -w, --watch'); process.exitCode = +process.argv.includes('-w');`,
    );
    for (const host of ['vite', 'next', 'webpack'])
      shadow(`${host}.d.ts`, `export type SheerOptions = Omit<whole.SheerOptions, 'prune'> & { root: string };`);
    shadow(
      'index.d.ts',
      `export declare const Stack: (props: { direction?: 'column' }) => null;
       export type StyleProps = Omit<whole.StyleProps, 'order' | 'cursor' | 'color'> & {
         cursor?: 'auto';
         color?: { base?: 'text'; focus?: 'text' };
       };`,
    );
    shadow(
      'index.js',
      `const { small, ...space } = whole.vars.space;
       export const vars = { ...whole.vars, space };
       export const themeScriptSource = () => whole.themeScriptSource({ storageKey: 'mode' });
       export const sprinkles = (props) => whole.sprinkles(props).replace('sh-t_', 'sh-tablet_');`,
    );
    edit('dist/styles.css', '--sheer-radius-full', '--sheer-radius-round');
    edit('dist/styles.css', '.sh-Card_variant-raised', '.sh-Card_variant-lifted');
    edit('dist/styles.layer.css', '.sh-display-grid', '.sh-display-lattice');

    const released = parseRecord(readFileSync(join(recordsFolder, '921d473.yaml'), 'utf8'));
    breaks = findBreaks(released, await readSurface(folder));
  });

  afterAll(() => removeFolder(folder));

  test.each([
    /^the package no longer has the entry sheer-ui\/toolbar$/,
    /^sheer-ui\/audit no longer exports the value auditMarkup$/,
    /^sheer-ui\/config no longer exports the type .*ConfigTokens/,
    /^<Stack> no longer has the prop .*spacing/,
    /^<Stack> no longer takes the style prop .*padding/,
    /^<Stack>.direction no longer takes the value 'row'$/,
    /^StyleProps no longer has the prop order$/,
    /^StyleProps.cursor no longer takes the value .*'pointer'/,
    /^StyleProps.color no longer takes the condition active, disabled, hover$/,
    /^padding no longer writes the class sh-t_\* for tablet$/,
    /^vars.space no longer gives var\(--sheer-space-\*\) for small$/,
    /^the stylesheet no longer declares the variable --sheer-radius-full$/,
    /^sh-Card_variant-\* no longer has a rule for raised$/,
    /^sh-display-\* no longer sets {display:\*} for grid$/,
    /^Config no longer has the prop .*hideDefaults/,
    /^Config.sources no longer takes the value string\[]$/,
    /^Config.breakpoints no longer has the prop desktop, wide$/,
    /^SheerOptions no longer has the prop prune$/,
    /^SheerOptions no longer works with no props$/,
    /^sheer build no longer takes the flag --config <value>, .*, -w$/,
    /^localStorage\['sheer-mode'] no longer sets data-sheer-mode=dark/,
  ])('is reported: %s', (message) => {
    expect(breaks).toContainEqual(expect.stringMatching(message));
  });

  test('is not blamed for what is whole', () => {
    expect(breaks.filter((line) => /^(<Button>\.|<Menu>\.|sheer-ui\/menu|vars\.color|sh-padding)/.test(line))).toEqual(
      [],
    );
  });
});

describe('a changed rule', () => {
  const read = (css) => stylesheetFacts([{ specifier: 'styles.css', css }], new Set(['color', 'marginBlock', 'top']));
  const breaksOf = (before, after) => findBreaks(parseRecord(formatRecord(read(before))), read(after));

  const base = '.sh-top-0{top:0}';
  const tablet = '@media (min-width:48em){.sh-t_top-0{top:0}}';
  const hover = ':where(:hover).sh-h_color-red{color:red}';
  const bracket = '.sh-gutter-_>*{--sh-even:var(--sh-gutter)}';

  test.each([
    [base, '.sh-top-0{bottom:0}', 'sh-top-* no longer sets {top:*} for 0'],
    [base, '.sh-top-0{top:1px}', 'sh-top-* no longer sets {top:*} for 0'],
    [base, '.sh-top-0{top:0;left:0}', 'sh-top-* no longer sets {top:*} for 0'],
    [base, `${base}.sh-top-0{top:auto}`, 'sh-top-* no longer sets {top:*} for 0'],
    [base, '.sh-top-0>*{top:0}', 'sh-top-* no longer sets {top:*} for 0'],
    [base, `@media print{${base}}`, 'sh-top-* no longer applies under no condition'],
    [tablet, tablet.replace('48em', '50em'), 'sh-t_top-* no longer applies under @media (min-width:48em)'],
    [tablet, tablet.replace('media', 'container'), 'sh-t_top-* no longer applies under @media (min-width:48em)'],
    [hover, hover.replace(':hover', ':focus'), 'sh-h_color-* no longer applies under :hover'],
    ['.sh-top-_{top:var(--sh-top)}', '.sh-top-_{top:var(--sh-t)}', 'sh-top-* no longer sets {top:var(--*)} for _'],
    [bracket, bracket.replace('--sh-gutter', '--sh-g'), 'sh-gutter-_ no longer reads its inline variable'],
    ['.sh-Box{top:0}', 'a:not(.sh-Box){top:0}', 'the stylesheet no longer has a rule for sh-Box'],
  ])('is a break: %s to %s', (before, after, message) => {
    expect(breaksOf(before, after)).toContain(message);
  });

  test.each([
    [base, `${base}.sh-top-auto{top:auto}${tablet}`],
    [base, '.sh-top-0{--sh-now:0;top:var(--sh-now)}'],
    ['.sh-top-_{top:var(--sh-top)}', '.sh-top-_{top:var(--sh-top,var(--sh-top-0,inherit))}'],
    [hover, '@media (hover:hover){.sh-h_color-red:where(:hover:not(:disabled)){color:red}}'],
    ['.sh-marginBlock-0{margin-block:0}', '.sh-marginBlock-0{margin-top:0;margin-bottom:0}'],
    [bracket, '.sh-gutter-_>*~*{--sh-other:var(--sh-gutter)}'],
    ['.sh-Card_variant-raised{top:0}', '.sh-Card_variant-raised:where(a){left:0}'],
  ])('is no break: %s to %s', (before, after) => {
    expect(breaksOf(before, after)).toEqual([]);
  });
});

test('a type may widen, but not narrow', () => {
  const taking = (...values) => facts('<Text>.size', takesValue, values);
  expect(findBreaks(taking("'small'", '1'), taking('string', 'number'))).toEqual([]);
  expect(findBreaks(taking('string'), taking("'small'"))).toEqual(['<Text>.size no longer takes the value string']);
});
