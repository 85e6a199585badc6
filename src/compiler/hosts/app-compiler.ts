// Compiles an app's files for one build. A result may depend on other files, so it is valid only if the bundler loads
// those as they were read.
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Analysis } from '../source/analysis/analysis.js';
import type { FollowedLink } from '../source/analysis/links.js';
import type { Compiled, Compiler, Use } from '../source/compile/compiler.js';
import { findWrittenNames } from '../source/uses/written-names.js';
import type { Loaded } from './app/app-source.js';
import type { SheerOptions } from './options.js';
import { specifierFor } from './paths.js';
import type { Session } from './session.js';

/** The text that the build loads for an import, or `undefined` if it loads something else than `link.file`. */
export type TextOf = (link: FollowedLink) => Promise<string | undefined>;

type Log = (message: string) => void;

const notAsRead = 'its file imports a module that the build replaces';

/** A compiled use is some 7 bytes larger than a written one after gzip, so up to this many cost under 1 kB. */
const fewUses = 100;

/** What compiled code imports. A path leads to this copy of Sheer, whatever the name `sheer-ui` means to the importer. */
export const helperFile: string = join(dirname(fileURLToPath(import.meta.url)), '../../slot/compiled.js');

export class AppCompiler {
  /** The classes of each file that was compiled from other text than the stylesheet was made from. */
  readonly unscanned: Loaded[] = [];
  readonly #root: string;
  readonly #log: Log;
  readonly #create: (analysis: Analysis) => Compiler;
  /** For the files as they are on disk. */
  readonly #shared: Compiler;
  readonly #results = new Map<string, Compiled>();

  /** For a production build, once the session is up to date. */
  static async open(
    session: Session,
    { compile }: SheerOptions,
    log: Log,
    helperFor: (file: string) => string = (file) => specifierFor(helperFile, file),
  ): Promise<AppCompiler> {
    // Only now, since it loads React, which picks its build by a `NODE_ENV` that a bundler sets after it loads plugins.
    const compiling = await import('../source/compile/compiler.js');
    const all = new AppCompiler(
      session,
      (analysis) => new compiling.Compiler(analysis, { helperFor }),
      () => undefined,
    );
    const onlyInLists = compile !== 'all' && all.#wouldGrow(session.sourcePaths());
    return new AppCompiler(session, (analysis) => new compiling.Compiler(analysis, { helperFor, onlyInLists }), log);
  }

  private constructor({ root, analysis }: Session, create: (analysis: Analysis) => Compiler, log: Log) {
    this.#root = root;
    this.#log = log;
    this.#create = create;
    this.#shared = create(analysis!.with(new Map()));
  }

  /** The text on disk, if it is a file that the analysis holds. */
  textOf(file: string): string | undefined {
    return this.#shared.analysis.textOf(file);
  }

  /** The colours of the roles in `fixed` stay as they are, and the others are chosen to suit them. */
  readsAsWritten(file: string): boolean {
    const nodes = this.#shared.analysis.module(file)?.nodes;
    return nodes !== undefined && (file.endsWith('.json') || nodes.some(({ type }) => type.startsWith('JSX')));
  }

  /** Compiles a file on the assumption that every file loads as it is on disk. */
  compileAsRead(file: string): Compiled {
    return this.#noted(file, this.#compile(this.#shared, file));
  }

  /** Compiles the text that a bundler has for a file, with the text that it has for each import that matters. */
  async compileAsLoaded(file: string, text: string, textOf: TextOf): Promise<Compiled> {
    const texts = new Map([[file, text]]);
    const checked = new Set<string>();
    let compiler = this.#shared;
    for (;;) {
      if ([...texts].some(([one, loaded]) => compiler.analysis.textOf(one) !== loaded))
        compiler = this.#create(this.#shared.analysis.with(texts));
      const result = this.#compile(compiler, file);
      // An import is followed only once its importer's text is known to have it, so that nothing is loaded needlessly.
      const links = [...texts.keys()].flatMap((importer) => compiler.analysis.followedFrom(importer));
      const open = links.filter(
        ({ importer, specifier }) => checked.size < checked.add(`${importer}\0${specifier}`).size,
      );
      if (!result.rewritten) return this.#noted(file, result);
      if (!open.length) {
        if (compiler !== this.#shared) {
          const code = findWrittenNames(result.rewritten.code).classes.join(' ');
          this.unscanned.push({ file: `${file} as plugins changed it`, code });
        }
        return this.#noted(file, result);
      }

      const loaded = await Promise.all(open.map(textOf));
      if (loaded.includes(undefined))
        return this.#noted(file, { uses: result.uses.map((use) => ({ ...use, reason: use.reason ?? notAsRead })) });
      open.forEach((link, index) => texts.has(link.file) || texts.set(link.file, loaded[index]!));
    }
  }

  /** What `listUncompiled` prints. */
  report(): string {
    const share = (uses: readonly Use[]): string => `${uses.filter(({ reason }) => !reason).length} of ${uses.length}`;
    const files = [...this.#results.keys()].toSorted().filter((file) => this.#results.get(file)!.uses.length);
    const lines = files.flatMap((file) => {
      const [name, { uses }] = [this.#nameOf(file), this.#results.get(file)!];
      const left = uses.filter(({ reason }) => reason);
      return [
        `${name}: ${share(uses)}`,
        ...left.map((use) => `  ${name}:${use.line}:${use.column} ${use.component}: ${use.reason}`),
      ];
    });
    return [`[sheer] Compiled ${share(files.flatMap((file) => this.#results.get(file)!.uses))} uses.`, ...lines].join(
      '\n',
    );
  }

  /** Whether the app has many uses, and needs the runtime whatever is compiled. */
  #wouldGrow(files: readonly string[]): boolean {
    const uses: Use[] = [];
    return files.some(
      (file) => uses.push(...this.compileAsRead(file).uses) > fewUses && uses.some(({ reason }) => reason),
    );
  }

  #nameOf(file: string): string {
    return relative(this.#root, file).replaceAll(sep, '/');
  }

  #noted(file: string, result: Compiled): Compiled {
    this.#results.set(file, result);
    return result;
  }

  /** The file works as it is written, so an error in compiling it is no reason to stop a build. */
  #compile(compiler: Compiler, file: string): Compiled {
    try {
      return this.#nameOf(file).split('/').includes('node_modules') ? { uses: [] } : compiler.compile(file);
    } catch (error) {
      this.#log(`[sheer] ${file} could not be compiled, and uses the runtime: ${(error as Error).message}`);
      return { uses: [] };
    }
  }
}
