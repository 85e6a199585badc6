import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { chromiumOptions } from '../chromium.js';
import { parseRecord, recordsFolder } from '../release/record.js';
import { combinations, combinationsModule } from './combinations.js';
import type { Difference, Pair, Side } from './difference.js';
import { compareForeignProps } from './foreign-props.js';
import { loadSide, type LoadedSide } from './load-side.js';
import { comparePages } from './pages.js';
import { examplesAndApps, programsIn, scenarios, type Sources } from './programs.js';
import { compareTokens, tokenFolders } from './tokens.js';
import { vocabularyOf } from './vocabulary.js';

export interface CompareOptions {
  seed: number;
  /** Further folders of programs. */
  programs: string[];
  /** Further folders of token files. */
  tokens: string[];
  /** Keeps to the programs, components and token folders whose names match. */
  only: RegExp;
}

function defaultTag({ entries, createElement, render }: LoadedSide, component: string): string {
  return /^<(\w+)/.exec(render(createElement(entries.get('sheer-ui')![component]!)))![1]!;
}

/** Runs programs that were written against the first side on both. Gives what differs, and what was tried. */
export async function compare(
  sides: Pair<Side>,
  { seed, programs, tokens, only }: CompareOptions,
): Promise<{ differences: Difference[]; tried: string }> {
  const [release, candidate] = sides;
  const vocabulary = vocabularyOf(parseRecord(readFileSync(join(recordsFolder, `${release.name}.yaml`), 'utf8')));
  const entries = new Set(vocabulary.components.map(({ entry }) => entry));
  const loaded: Pair<LoadedSide> = [await loadSide(release, entries), await loadSide(candidate, entries)];

  const written = [examplesAndApps(release), scenarios(release), ...programs.map(programsIn)];
  const writtenPrograms = written.flatMap((sources) => sources.programs).filter(({ name }) => only.test(name));
  const seeded = combinations(vocabulary, (name) => defaultTag(loaded[0], name), seed).filter((jsx) => only.test(jsx));
  const components = vocabulary.components.filter(({ name }) => only.test(`<${name} as={Foreign}>`));
  const folders = [...tokenFolders(release), ...tokens].filter((folder) => only.test(folder));
  if (![writtenPrograms, seeded, components, folders].some((list) => list.length))
    throw new Error(`--only ${only.source} matches nothing. Match a name as a report gives it.`);

  const browser = await chromium.launch(chromiumOptions());
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'sheer-compare-')));
  try {
    const file = 'combinations.jsx';
    writeFileSync(join(scratch, file), combinationsModule(seeded, vocabulary));
    const sources: Sources = {
      programs: [
        ...writtenPrograms,
        ...seeded.map((name, index) => ({ name, file, exported: `Combination${index}`, isStatic: true })),
      ],
      copies: Object.assign({ [file]: join(scratch, file) }, ...written.map(({ copies }) => copies)),
    };
    const differences = [
      ...compareForeignProps(loaded, candidate, components),
      ...(await comparePages(browser, sides, sources, scratch)),
      ...(await compareTokens(browser, sides, folders, scratch)),
    ];
    const tried =
      `${writtenPrograms.length} written programs, ${seeded.length} combinations (seed ${seed}), ` +
      `the props of ${components.length} components, and ${folders.length} token sets`;
    return { differences, tried };
  } finally {
    await browser.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}
