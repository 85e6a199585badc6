// What every host does: it reads the tokens and the app, writes the stylesheets, and does so again after an edit. A
// host is the `sheer` command or a bundler's plugin.
import { resolve } from 'node:path';
import { restyle } from '../restyle/restyle.js';
import type { Analysis } from '../source/analysis/analysis.js';
import type { UseFinder } from '../source/uses/use-finder.js';
import type { Cost } from '../stylesheet/costs.js';
import type { Looks } from '../stylesheet/looks.js';
import type { ProjectCondition } from '../stylesheet/project-conditions.js';
import { variantPropsOf, type Recipe } from '../stylesheet/recipe.js';
import { textOf, type Sheet } from '../stylesheet/sheet.js';
import { StylesheetWriter, type AppStylesheet } from '../stylesheet/stylesheet.js';
import { tokenFileEnding } from '../tokens/files/documents.js';
import { stylesheetEnding } from '../tokens/files/parse-css.js';
import { readProject, type Project } from '../tokens/project.js';
import type { AppSource, Loaded, SourceOptions } from './app/app-source.js';
import { conditionsOf } from './config-conditions.js';
import { checkTokensKept } from './keep-project-tokens.js';
import type { SheerOptions } from './options.js';
import {
  declarationFiles,
  defaultOut,
  readPackaged,
  stylesheetFiles,
  writeFiles,
  writeManifest,
  type Files,
} from './output.js';
import { isWatchedWith, isWithin, realPath } from './paths.js';

export interface AppOptions extends SourceOptions {
  /** The files to start from. What they import is added. */
  findFiles(session: Session): string[];
}

export interface SessionOptions extends Omit<SheerOptions, 'content' | 'exclude'> {
  root: string;
  /** Where the stylesheets go. By default beside the declarations, which are then written whatever they hold. */
  sheets?: string;
  /** Without it the stylesheet is whole, and takes only the packaged conditions. */
  app?: AppOptions | undefined;
  /** How this host is given token files, for the fix in an error message. */
  spellSources(paths: string[]): string;
}

export interface Built {
  project: Project;
  /** Whether the tokens were read anew. */
  isFresh: boolean;
  sheet: Sheet;
  /** The stylesheet as text, which is made each time that it is read. */
  readonly css: string;
  files: Files;
  costs(): Cost[];
  /** The stylesheet that `prune: 'tight'` would give, where that is another. Call it before the next `update`. */
  tightSheet(): Sheet | undefined;
  isVerbose: boolean;
}

const withText = (built: Omit<Built, 'css'>): Built => ({
  ...built,
  get css() {
    return textOf(built.sheet);
  },
});

/** What the config and the token files come to. */
interface Configured {
  project: Project;
  conditions: ProjectCondition[];
  looks: Looks;
}

export class Session {
  /** With its symlinks followed, as is each path of the app's source. */
  readonly root: string;
  readonly out: string;
  readonly sheets: string;
  /** The files and folders that the tokens depend on. */
  readonly inputs: Set<string> = new Set();
  readonly #options: SessionOptions;
  readonly #writer = new StylesheetWriter();
  readonly #recipes = readPackaged('recipes.json') as Recipe[];
  #app: { source: AppSource; finder: UseFinder } | undefined;
  #tokens: Configured | undefined;
  #isStale = true;
  #built: Omit<Built, 'css'> | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(options: SessionOptions) {
    const { root } = options;
    this.#options = options;
    this.root = realPath(root);
    this.out = resolve(root, options.out ?? defaultOut(root));
    this.sheets = realPath(options.sheets ?? this.out);
  }

  /** What is known of the app's source, as of the last `update`. */
  get analysis(): Analysis | undefined {
    return this.#app?.source.analysis;
  }

  /** The app's files on disk, as of the last `update`. */
  sourcePaths(): string[] {
    return this.#app?.source.paths() ?? [];
  }

  /** Every file and folder in which a change may matter. */
  watched(): string[] {
    const folders = this.#options.app?.start.folders ?? [];
    const isCovered = (file: string): boolean =>
      file.includes('node_modules') || folders.some((folder) => this.isWatchedWith(folder, file));
    return [...this.inputs, ...folders, ...(this.#app?.source.paths().filter((file) => !isCovered(file)) ?? [])];
  }

  /** Whether one of the `watched` paths includes another path. */
  isWatchedWith(watched: string, path: string): boolean {
    return isWatchedWith(watched, path, this.#options.app?.start.routeFolders);
  }

  isTokenInput(path: string): boolean {
    const file = realPath(path);
    // Beside other token files a stylesheet is not read, and may well be a bundler's output.
    const takesCss = this.#tokens?.project.sources.some(({ files }) => stylesheetEnding.test(files[0] ?? '')) ?? true;
    const mayBeRead = tokenFileEnding.test(file) || (takesCss && stylesheetEnding.test(file));
    return this.inputs.has(file) || (mayBeRead && [...this.inputs].some((input) => isWithin(file, input)));
  }

  /** Notes a change on disk, and tells whether it calls for an `update`. */
  notice(path: string, isEdit: boolean): boolean {
    const file = realPath(path);
    if (isWithin(file, this.sheets) && /styles(\.layer)?\.css$/.test(file)) return false;
    const source = this.#app?.source;
    const isTokens = this.isTokenInput(file);
    const isKnown = source?.has(file) ?? false;
    const isMove = isKnown ? !isEdit : (this.#options.app?.start.isAffectedBy(path, isEdit) ?? false);
    if (isTokens) this.#tokens = undefined;
    if (isKnown || isMove) source?.edited(file);
    if (isMove) source?.moved();
    const matters = isTokens || isKnown || isMove;
    this.#isStale ||= matters;
    return matters;
  }

  /** Looks whether an import has come to mean another file, which calls for an `update`. */
  async noticeImports(): Promise<boolean> {
    await this.#last;
    if (this.#isStale || !(await this.#app?.source.haveImportsChanged())) return false;
    this.forgetImports();
    return true;
  }

  /** Has the next `update` resolve every import again. */
  forgetImports(): void {
    this.#app?.source.moved();
    this.#isStale = true;
  }

  /** Adds what the bundler loaded and the scan did not find, and gives that. It counts from the next `update` on. */
  addLoaded(loaded: Iterable<Loaded>): Loaded[] {
    const real = [...loaded].map((one) => (one.code === undefined ? { file: realPath(one.file) } : one));
    const missed = real.filter((one) => !isWithin(one.file, this.sheets) && this.#app?.source.addLoaded(one));
    this.#isStale ||= missed.length > 0;
    return missed;
  }

  /** Brings the written files up to date. Calls wait for one another, and one that finds nothing changed costs nothing. */
  update(): Promise<Built> {
    const next = this.#last.then(async () => {
      if (this.#built && !this.#isStale) return withText({ ...this.#built, isFresh: false });
      this.#isStale = false;
      try {
        await this.#openApp();
        return withText((this.#built = await this.#build()));
      } catch (error) {
        this.#isStale = true;
        throw error;
      }
    });
    this.#last = next.catch(() => undefined);
    return next;
  }

  /** Writes the declarations that a plugin writes, and reads no source. */
  async writeTypes(): Promise<Files> {
    const { project, conditions, looks } = await this.#readTokens();
    const files = declarationFiles(
      project,
      looks,
      this.out,
      conditions.map(({ name }) => name),
    );
    writeFiles(files);
    return files;
  }

  /** The parser and the resolver are native binaries, which only reading an app may need. */
  async #openApp(): Promise<void> {
    const { app } = this.#options;
    if (!app || this.#app) return;
    const [sources, uses] = await Promise.all([import('./app/app-source.js'), import('../source/uses/use-finder.js')]);
    const source = new sources.AppSource(this.root, () => app.findFiles(this), app);
    const recipes = this.#recipes;
    const catalogue = { groups: recipes.map(({ exports }) => exports), variantProps: variantPropsOf(recipes) };
    this.#app = { source, finder: new uses.UseFinder(source.analysis, catalogue) };
  }

  async #readTokens(): Promise<Configured> {
    const { root, config, sources = [] } = this.#options;
    const onInput = (path: string): void => void this.inputs.add(path).add(realPath(path));
    const project = await readProject({ root, config, sources: [sources].flat(), onInput });
    checkTokensKept(project, root, this.out, (paths) => this.#options.spellSources(paths));
    const conditions = conditionsOf(project);
    return { project, conditions, looks: restyle(this.#recipes, project, conditions) };
  }

  async #build(): Promise<Omit<Built, 'css'>> {
    const isFresh = !this.#tokens;
    const tokens = this.#tokens ?? (await this.#readTokens());
    // A file that changed while it was being read has made this stale again, and must be read anew.
    if (isFresh && !this.#isStale) this.#tokens = tokens;
    const { project, conditions, looks } = tokens;
    const { set, config } = project;

    const sources = (await this.#app?.source.scan()) ?? [];
    const { prune = true, verbose: isVerbose = false } = this.#options;
    const names = this.#app && conditions.map(({ name }) => name);
    const forApp = (isTight: boolean): AppStylesheet | undefined => {
      const uses = names && this.#app?.finder.find(sources, { keep: config.keep ?? [], conditions: names, isTight });
      return uses && this.#writer.forApp({ set, looks, conditions, uses, prune: prune !== false });
    };
    const { sheet, costs } = forApp(prune === 'tight') ?? { sheet: this.#writer.whole(set, looks), costs: () => [] };
    const tightSheet = (): Sheet | undefined => (prune === 'tight' || !prune ? undefined : forApp(true)?.sheet);

    const hasTypes = sources.some(
      ({ file }) => /\.[cm]?tsx?$/.test(file) && !/\.config\.|node_modules/.test(file.slice(this.root.length)),
    );
    const declares = !this.#options.sheets || project.configFile || project.sources.length || hasTypes;
    const files = new Map([
      ...stylesheetFiles(sheet, this.sheets),
      ...(declares ? declarationFiles(project, looks, this.out, names) : []),
    ]);
    writeFiles(files);
    if (isFresh) writeManifest(project, looks, this.root, names);
    return { project, isFresh, sheet, files, costs, tightSheet, isVerbose };
  }
}
