// Finds the prop uses in an app's parsed scripts. After an edit it reads again only the scripts that the edit can
// affect.
import type { CallExpression } from 'oxc-parser';
import type { Analysis } from '../analysis/analysis.js';
import { PropUses } from './prop-uses.js';
import type { Script } from './file-findings.js';
import { OwnComponents } from './own-components.js';
import type { Reader } from './prop-values.js';
import { readSite, readSpread } from './read-sites.js';
import { ImportReader, type Reached, type SheerImports } from './sheer-imports.js';
import { addVariantUses } from './styled-breakpoints.js';
import { pairsIn, type Pair } from './written-conditions.js';

type Task = (reader: Reader) => void;

/** What was found in one script. It is valid until the script or something that it imports is edited. */
interface Reading {
  propUses: PropUses;
  /** The sites that depend on the callers of a component or on its body. They are read each time. */
  deferred: Task[];
  pairs: Pair[];
  reached: Map<string, Reached>;
  hasUnknownThemeProps: boolean;
  styledCalls: CallExpression[];
}

export interface ScriptFindings extends SheerImports {
  propUses: PropUses;
  pairs: Pair[];
  /** Whether an entry has `export * from 'sheer-ui'`, so that an unresolved specifier may mean it. */
  reexportsAllOfSheer: boolean;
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
    const propUses = new PropUses();
    const own = new OwnComponents(
      analysis,
      scripts.flatMap(({ sites }) => sites.clones),
    );
    const reader: Reader = { analysis, propUses, own, watched: this.#watched, conditions: new Set(conditions) };
    const pairs: Pair[] = [];
    const exposed = new ImportReader(analysis);
    // The users of a library get what its entry exports by name.
    const entries = new ImportReader(analysis);
    const reached = new Map<string, Reached>();
    const styledCalls: CallExpression[] = [];
    let hasUnknownThemeProps = false;

    for (const script of scripts) {
      const { module } = script;
      const known = affected?.has(module.file) === false ? this.#readings.get(script) : undefined;
      const reading = known ?? this.#readOne(script, reader);
      this.#readings.set(script, reading);
      propUses.include(reading.propUses);
      for (const [key, one] of reading.reached) reached.set(key, one);
      hasUnknownThemeProps ||= reading.hasUnknownThemeProps;
      pairs.push(...reading.pairs);
      styledCalls.push(...reading.styledCalls);
      for (const task of known?.deferred ?? []) task(reader);
      if (analysis.sources.isLoadedDynamically(module)) exposed.readExports(module);
      else if (analysis.sources.isEntry(module)) entries.readExports(module);
    }
    addVariantUses(
      reader,
      styledCalls,
      scripts.map(({ module }) => module),
      isTight,
    );
    return {
      propUses,
      pairs,
      reached: [
        ...new Map([
          ...reached,
          ...byKey([...exposed.reached, ...entries.reached.filter(({ path }) => path.length)]),
        ]).values(),
      ],
      hasUnknownThemeProps: hasUnknownThemeProps || exposed.hasUnknownThemeProps,
      reexportsAllOfSheer: entries.reached.some(({ path, alias }) => !path.length && !alias),
    };
  }

  #readOne({ module, sites, loadsSheer }: Script, reader: Reader): Reading {
    const propUses = new PropUses();
    propUses.include(sites.plain);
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
      const [found, questions] = [new PropUses(), reader.own.questions];
      task({ ...reader, propUses: found });
      const isDeferred = reader.own.questions > questions;
      (isDeferred ? reader.propUses : propUses).include(found);
      return isDeferred;
    });
    const pairs = sites.looseConditions.flatMap((object) => pairsIn(reader, object));

    const imports = new ImportReader(this.#analysis);
    imports.read(module);
    for (const [node, source] of loadsSheer) imports.follow(node, { source, path: [] });
    for (const node of sites.globals)
      imports.follow(node, { source: 'sheer-ui', path: [(node as { name: string }).name] });
    const { hasUnknownThemeProps, styledCalls } = imports;
    return { propUses, deferred, pairs, reached: byKey(imports.reached), hasUnknownThemeProps, styledCalls };
  }
}
