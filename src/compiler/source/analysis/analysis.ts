/*
 * Static analysis of an app's source: which values an expression can have, and which export a name refers to.
 *
 *   const analysis = new Analysis(resolve);
 *   const module = analysis.set(file, text); // for every file of the app
 *   for (const node of module.nodes) {
 *     if (node.type === 'JSXOpeningElement') analysis.originOf(node.name); // { source: 'sheer-ui', path: ['Box'] }
 *     if (node.type === 'JSXAttribute') analysis.evaluate(node); // [{ kind: 'literal', value: 'small' }, …]
 *   }
 *
 * The results are right only once every file of the app has been set. They do not say that an expression is free of
 * side effects, or that it cannot throw. `object[unknownKey]` is assumed to find an own property or nothing, and never
 * `length` or `constructor`. `eval` is not considered.
 */
import type { Node } from 'oxc-parser';
import { globalCalled } from './built-ins.js';
import { changeOf } from './changes.js';
import { member } from './collections.js';
import type { Context } from './context.js';
import { EditLog } from './edits.js';
import { evaluate } from './evaluate.js';
import type { FollowedLink, Sources } from './links.js';
import { isScript, parseModule, type Module } from './module.js';
import { calledName } from './syntax.js';
import { literals, type Imported, type Values } from './values.js';

/**
 * Resolves an import specifier to a file. An alias of one of Sheer's entries resolves to its usual name, such as
 * `sheer-ui/menu`.
 */
export type Resolve = (specifier: string, importer: string) => string | undefined;

interface Entry {
  text: string;
  /** The file is parsed on first use. Until then this is `null`. */
  module: Module | undefined | null;
  /** Files that it loads in ways that its syntax does not show, such as through a glob. */
  loads: readonly string[];
  links?: Links;
  /** The entry that `with` last made for another text of this file, kept so that it is not parsed again. */
  other?: Entry;
}

/**
 * What a file imports: by name, or dynamically with `import()` or `require`. `lazy` lists the dynamic imports that only
 * `lazy(…)` gets.
 */
interface Links {
  named: Map<string, string | undefined>;
  dynamic: string[];
  lazy: string[];
}

interface ReverseLinks {
  importers: Map<string, Module[]>;
  dynamic: Set<string>;
  outsideLazy: Set<string>;
}

/** Whether a node is inside React's `lazy(…)`, or `dynamic(…)` of Next.js. */
function isLazy({ parent }: Node): boolean {
  return (
    !!parent &&
    ((parent.type === 'CallExpression' && /^(lazy|dynamic)$/.test(calledName(parent) ?? '')) || isLazy(parent))
  );
}

function dynamicLoadsIn({ loaders, text }: Module): { specifier: string; isLazy: boolean }[] {
  if (!/\b(import|require)\s*\(/.test(text)) return [];
  return loaders.flatMap((node) => {
    const isRequire = node.type === 'CallExpression' && globalCalled(node) === 'require';
    const source = node.type === 'ImportExpression' ? node.source : isRequire ? node.arguments[0] : undefined;
    return source?.type === 'Literal' ? { specifier: String(source.value), isLazy: isLazy(node) } : [];
  });
}

export class Analysis {
  readonly #resolve: Resolve;
  readonly #isEntry: (file: string) => boolean;
  readonly #files = new Map<string, Entry>();
  readonly #edits = new EditLog();
  readonly #followed = new Map<string, Map<string, FollowedLink>>();
  #original: Analysis | undefined;
  #reverse: ReverseLinks | undefined;
  #context: Context | undefined;

  /** `isEntry` says which files have callers outside the app, such as routes. */
  constructor(resolve: Resolve, isEntry: (file: string) => boolean = () => false) {
    this.#resolve = resolve;
    this.#isEntry = isEntry;
  }

  /**
   * Adds a file or replaces its text, and gives its module if it is a script that parses. `loads` lists the files
   * that it loads in ways that the analysis cannot see: through a glob, or because it is not parsed.
   */
  set(file: string, text: string, loads: readonly string[] = []): Module | undefined {
    const known = this.#files.get(file);
    if (known?.text !== text) {
      if (known?.module && isScript(file)) this.#edits.noteEdit(known.module);
      else this.#edits.noteEverything();
      this.#files.set(file, { text, module: null, loads });
      this.#context = undefined;
    } else if (loads.some((loaded) => !known.loads.includes(loaded))) {
      known.loads = [...known.loads, ...loads];
      this.#context = undefined;
    }
    return isScript(file) ? this.module(file) : undefined;
  }

  delete(file: string): void {
    if (!this.#files.delete(file)) return;
    this.#edits.noteEverything();
    this.#context = undefined;
  }

  /** A copy in which some files have other texts. Who imports a file, and what they do with it, is still read from this one. */
  with(texts: ReadonlyMap<string, string>): Analysis {
    const copy = new Analysis(this.#resolve, this.#isEntry);
    copy.#original = this.#original ?? this;
    for (const [file, entry] of this.#files) {
      const text = texts.get(file) ?? entry.text;
      if (text !== entry.text && text !== entry.other?.text) entry.other = { text, module: null, loads: entry.loads };
      copy.#files.set(file, text === entry.text ? entry : entry.other!);
    }
    return copy;
  }

  /** The imports of a file that the results so far depend on. */
  followedFrom(file: string): FollowedLink[] {
    return [...(this.#followed.get(file)?.values() ?? [])];
  }

  /** Resolves every import again. Call it after a file is added or removed. */
  relink(): void {
    for (const entry of this.#files.values()) {
      delete entry.links;
      delete entry.other;
    }
    this.#edits.noteEverything();
    this.#context = undefined;
  }

  textOf(file: string): string | undefined {
    return this.#files.get(file)?.text;
  }

  /** A file that has been set, if it is a script or JSON, and parses. */
  module(file: string): Module | undefined {
    const entry = this.#files.get(file);
    if (entry?.module !== null) return entry?.module;
    return (entry.module = isScript(file) || file.endsWith('.json') ? parseModule(file, entry.text) : undefined);
  }

  /** The values that an expression, a JSX attribute or a tag's name may have. */
  evaluate(node: Node): Values {
    return this.#current.evaluate(node, this.#current.top);
  }

  /** What the value of an expression may hold under a key. */
  evaluateMember(node: Node, key: string): Values {
    return member(this.#current, this.evaluate(node), literals(key));
  }

  /** Records that a result for another file depends on the body of a function in this one. */
  noteCall(file: string): void {
    this.#edits.called.add(file);
  }

  /** The module graph, for the functions in links.ts. It is valid until a file changes. */
  get sources(): Sources {
    return this.#current.sources;
  }

  /**
   * The package export that an expression or a tag refers to, through any aliases and re-exports, if that is certain.
   */
  originOf(node: Node): Imported | undefined {
    const [only, ...others] = this.evaluate(node);
    return only?.kind === 'import' && !others.length ? only : undefined;
  }

  /** The files whose results may have changed since the last call, or `undefined` for all files. */
  takeAffected(): ReadonlySet<string> | undefined {
    const context = this.#current;
    const dynamic = [...this.#files].flatMap(([file, { loads }]) => [...loads, ...this.#linksOf(file).dynamic]).join();
    return this.#edits.take(context, dynamic, (file) => this.module(file));
  }

  get #current(): Context {
    return (this.#context ??= this.#createContext());
  }

  #linksOf(file: string): Links {
    const entry = this.#files.get(file)!;
    if (entry.links) return entry.links;
    const module = isScript(file) ? this.module(file) : undefined;
    const requests = module ? [...module.imports.values(), ...module.exports.values()] : [];
    const sources = [
      ...requests.flatMap((request) => ('type' in request ? [] : request.source)),
      ...(module?.stars ?? []),
    ];
    const loads = module ? dynamicLoadsIn(module) : [];
    const filesOf = (some: typeof loads): string[] =>
      some.flatMap(({ specifier }) => this.#resolve(specifier, file) ?? []);
    const eager = filesOf(loads.filter((load) => !load.isLazy));
    return (entry.links = {
      named: new Map([...new Set(sources)].map((source) => [source, this.#resolve(source, file)])),
      dynamic: filesOf(loads),
      lazy: filesOf(loads).filter((target) => !eager.includes(target)),
    });
  }

  #reverseLinks(): ReverseLinks {
    const { importers, dynamic, outsideLazy }: ReverseLinks = {
      importers: new Map(),
      dynamic: new Set(),
      outsideLazy: new Set(),
    };
    for (const [file, { loads }] of this.#files) {
      const links = this.#linksOf(file);
      for (const target of [...loads, ...links.dynamic]) {
        dynamic.add(target);
        if (!links.lazy.includes(target)) outsideLazy.add(target);
      }
      for (const target of new Set(links.named.values())) {
        if (target === undefined) continue;
        if (!importers.has(target)) importers.set(target, []);
        importers.get(target)!.push(this.module(file)!);
      }
    }
    return { importers, dynamic, outsideLazy };
  }

  #createContext(): Context {
    this.#reverse = undefined;
    const original = this.#original ?? this;
    const reverse = (): ReverseLinks => (original.#reverse ??= original.#reverseLinks());
    const context: Context = {
      sources: {
        resolved: (source, { file }) => (this.#files.has(file) ? this.#linksOf(file).named.get(source) : undefined),
        imported: (source, importer) => {
          const file = context.sources.resolved(source, importer);
          return file === undefined ? undefined : this.module(file);
        },
        importersOf: ({ file }) => reverse().importers.get(file) ?? [],
        isEntry: (module) => this.#isEntry(module.file) || !context.sources.importersOf(module).length,
        // The keys of JSON can be imported by name too, which is not followed.
        isLoadedDynamically: ({ file }) =>
          reverse().dynamic.has(file) || (file.endsWith('.json') && this.#hasNamedImporter(file, reverse().importers)),
        isLoadedOutsideLazy: ({ file }) => reverse().outsideLazy.has(file),
        original: this.#original?.sources,
        noteLink: (link) => {
          if (!this.#followed.has(link.importer)) this.#followed.set(link.importer, new Map());
          this.#followed.get(link.importer)!.set(link.specifier, link);
        },
      },
      top: { fn: undefined, args: [], outer: undefined, depth: 0, results: new Map() },
      evaluate: (node, frame) => evaluate(context, node, frame),
      noteCall: (file) => this.noteCall(file),
      answers: [new Map(), new Map()],
      changeOf: (node, depth = 0) => {
        const known = context.answers[depth]!;
        if (!known.has(node)) {
          // Guards against recursion: checking one collection can evaluate a call that reads the same collection.
          known.set(node, { change: 'escapes', files: new Set() });
          known.set(node, changeOf(context, node, depth));
        }
        return known.get(node)!.change;
      },
    };
    return context;
  }

  #hasNamedImporter(file: string, importers: Map<string, Module[]>): boolean {
    return (importers.get(file) ?? []).some((importer) => {
      const { named } = this.#linksOf(importer.file);
      return [...importer.imports.values()].some(
        ({ source, name }) => name !== 'default' && named.get(source) === file,
      );
    });
  }
}
