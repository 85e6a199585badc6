// Reads an app's parsed scripts. After an edit it reads again only those that the edit can bear on.
import type { CallExpression } from 'oxc-parser';
import type { Analysis } from '../analysis/analysis.js';
import { Asks } from './asks.js';
import type { Script } from './file-findings.js';
import { OwnComponents } from './own-components.js';
import type { Reader } from './prop-values.js';
import { readSite, readSpread } from './read-sites.js';
import { ImportReader, type Reached, type SheerImports } from './sheer-imports.js';
import { askForVariants } from './styled-breakpoints.js';
import { pairsIn, type Pair } from './written-conditions.js';

type Task = (reader: Reader) => void;

/** What a script says, which holds until it or something that it imports is edited. */
interface Reading {
  asks: Asks;
  /** The sites that depend on the callers of a component or on its body. They are read each time. */
  deferred: Task[];
  pairs: Pair[];
  reached: Map<string, Reached>;
  hasOpenTheme: boolean;
  styledCalls: CallExpression[];
}

export interface ScriptFindings extends SheerImports {
  asks: Asks;
  pairs: Pair[];
  /** Whether an entry has `export * from 'sheer-ui'`, so that an unresolved specifier may mean it. */
  hasLooseBarrel: boolean;
}

function byKey(reached: readonly Reached[]): Map<string, Reached> {
  const keyOf = ({ source, path, alias = source }: Reached): string =>
    `${alias} ${path.map((key) => (typeof key === 'string' ? key : `(${key.id})`)).join(' ')}`;
  return new Map(reached.map((one) => [keyOf(one), one]));
}

export class ScriptReader {
  readonly #analysis: Analysis;
  readonly #watched: ReadonlySet<string>;
  #readings = new WeakMap<Script, Reading>();
  #conditions = '';

  constructor(analysis: Analysis, watched: ReadonlySet<string>) {
    this.#analysis = analysis;
    this.#watched = watched;
  }

  read(scripts: readonly Script[], conditions: readonly string[], isTight: boolean): ScriptFindings {
    const analysis = this.#analysis;
    const affected = analysis.takeAffected();
    if (conditions.join() !== this.#conditions) [this.#readings, this.#conditions] = [new WeakMap(), conditions.join()];
    const asks = new Asks();
    const own = new OwnComponents(
      analysis,
      scripts.flatMap(({ sites }) => sites.clones),
    );
    const reader: Reader = { analysis, asks, own, watched: this.#watched, conditions: new Set(conditions) };
    const pairs: Pair[] = [];
    const exposed = new ImportReader(analysis);
    // The users of a library get what its entry exports by name.
    const entries = new ImportReader(analysis);
    const reached = new Map<string, Reached>();
    const styledCalls: CallExpression[] = [];
    let hasOpenTheme = false;

    for (const script of scripts) {
      const { module } = script;
      const known = affected?.has(module.file) === false ? this.#readings.get(script) : undefined;
      const reading = known ?? this.#readOne(script, reader);
      this.#readings.set(script, reading);
      asks.include(reading.asks);
      for (const [key, one] of reading.reached) reached.set(key, one);
      hasOpenTheme ||= reading.hasOpenTheme;
      pairs.push(...reading.pairs);
      styledCalls.push(...reading.styledCalls);
      for (const task of known?.deferred ?? []) task(reader);
      if (analysis.sources.isReachedBlindly(module)) exposed.readExports(module);
      else if (analysis.sources.isEntry(module)) entries.readExports(module);
    }
    askForVariants(
      reader,
      styledCalls,
      scripts.map(({ module }) => module),
      isTight,
    );
    return {
      asks,
      pairs,
      reached: [
        ...new Map([
          ...reached,
          ...byKey([...exposed.reached, ...entries.reached.filter(({ path }) => path.length)]),
        ]).values(),
      ],
      hasOpenTheme: hasOpenTheme || exposed.hasOpenTheme,
      hasLooseBarrel: entries.reached.some(({ path, alias }) => !path.length && !alias),
    };
  }

  #readOne({ module, sites, loadsSheer }: Script, reader: Reader): Reading {
    const asks = new Asks();
    asks.include(sites.plain);
    const tasks = [
      ...sites.others.map(
        (site): Task =>
          (given) =>
            readSite(given, site),
      ),
      ...sites.spreads.map(
        (spread): Task =>
          (given) =>
            readSpread(given, spread),
      ),
    ];
    const deferred = tasks.filter((task) => {
      const [found, questions] = [new Asks(), reader.own.questions];
      task({ ...reader, asks: found });
      const isDeferred = reader.own.questions > questions;
      (isDeferred ? reader.asks : asks).include(found);
      return isDeferred;
    });
    const pairs = sites.looseConditions.flatMap((object) => pairsIn(reader, object));

    const imports = new ImportReader(this.#analysis);
    imports.read(module);
    for (const [node, source] of loadsSheer) imports.follow(node, { source, path: [] });
    for (const node of sites.globals)
      imports.follow(node, { source: 'sheer-ui', path: [(node as { name: string }).name] });
    const { hasOpenTheme, styledCalls } = imports;
    return { asks, deferred, pairs, reached: byKey(imports.reached), hasOpenTheme, styledCalls };
  }
}
