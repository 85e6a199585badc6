// Reads an app's parsed scripts. After an edit it reads again only those that the edit can bear on.
import type { Analysis } from '../analysis/analysis.js';
import { Asks } from './asks.js';
import type { Script } from './file-findings.js';
import { readSite, type SiteReader } from './read-sites.js';
import { remembering } from './remembering.js';
import { ImportReader, type Reached, type SheerImports } from './sheer-imports.js';

interface Reading {
  asks: Asks;
  reached: Map<string, Reached>;
  hasOpenTheme: boolean;
}

/**
 * Whether a name can be put together from these strings, as `paddingTop` from `padding` and `Top`.
 * With `isBuilt`, where it is plain that the key is made of parts, `top` will do too.
 */
function canSpell(name: string, has: (part: string) => boolean, isBuilt: boolean): boolean {
  const parts = name.split(/(?=[A-Z])/);
  const hasPart = (part: string): boolean => has(part) || (isBuilt && has(part[0]!.toLowerCase() + part.slice(1)));
  const from = (start: number): boolean =>
    start === parts.length ||
    parts.some((_, end) => end >= start && hasPart(parts.slice(start, end + 1).join('')) && from(end + 1));
  return from(0);
}

function byKey(reached: readonly Reached[]): Map<string, Reached> {
  const keyOf = ({ source, path }: Reached): string =>
    `${source} ${path.map((key) => (typeof key === 'string' ? key : `(${key.id})`)).join(' ')}`;
  return new Map(reached.map((one) => [keyOf(one), one]));
}

export class ScriptReader {
  readonly #analysis: Analysis;
  readonly #watched: ReadonlySet<string>;
  readonly #readings = new WeakMap<Script, Reading>();

  constructor(analysis: Analysis, watched: ReadonlySet<string>) {
    this.#analysis = analysis;
    this.#watched = watched;
  }

  /** Adds their asks, and gives what they take from Sheer. */
  read(scripts: readonly Script[], asks: Asks): SheerImports {
    const analysis = this.#analysis;
    const affected = analysis.takeAffected();
    const isLoose = remembering((part) => scripts.some(({ sites }) => sites.looseStrings.has(part)));
    const reader: SiteReader = {
      analysis,
      asks,
      watched: this.#watched,
      canSpell: remembering((prop) => canSpell(prop, isLoose, false)),
      canBuild: remembering((prop) => canSpell(prop, isLoose, true)),
    };
    const exposed = new ImportReader(analysis);
    // A module that nothing imports may be a library's entry, whose users get what it exports by name.
    const entries = new ImportReader(analysis);
    const reached = new Map<string, Reached>();
    let hasOpenTheme = false;

    for (const script of scripts) {
      const { module, sites } = script;
      const known = affected?.has(module.file) === false ? this.#readings.get(script) : undefined;
      const reading = known ?? this.#readOne(script, reader);
      this.#readings.set(script, reading);
      asks.include(reading.asks);
      for (const [key, one] of reading.reached) reached.set(key, one);
      hasOpenTheme ||= reading.hasOpenTheme;
      // These depend on files that the module does not import.
      for (const site of sites.computed) readSite(reader, module, site);
      if (analysis.sources.isReachedBlindly(module)) exposed.readExports(module);
      else if (![...analysis.sources.importersOf(module)].length) entries.readExports(module);
    }
    return {
      reached: [
        ...new Map([
          ...reached,
          ...byKey([...exposed.reached, ...entries.reached.filter(({ path }) => path.length)]),
        ]).values(),
      ],
      hasOpenTheme: hasOpenTheme || exposed.hasOpenTheme,
    };
  }

  #readOne({ module, sites, loadsSheer }: Script, reader: SiteReader): Reading {
    const asks = new Asks();
    const own = { ...reader, asks };
    asks.include(sites.plain);
    for (const site of sites.named) readSite(own, module, site);

    const imports = new ImportReader(this.#analysis);
    imports.read(module);
    for (const [node, source] of loadsSheer) imports.follow(node, { source, path: [] });
    for (const node of sites.globals)
      imports.follow(node, { source: 'sheer-ui', path: [(node as { name: string }).name] });
    return { asks, reached: byKey(imports.reached), hasOpenTheme: imports.hasOpenTheme };
  }
}
