// What every host does: it reads the tokens and the app, writes the stylesheets, and does so again after an edit.
import { resolve } from 'node:path';
import type { Analysis } from '../source/analysis/analysis.js';
import { UseFinder } from '../source/uses/use-finder.js';
import type { ProjectCondition } from '../stylesheet/project-conditions.js';
import { variantPropsOf, type Recipe } from '../stylesheet/recipe.js';
import { StylesheetWriter } from '../stylesheet/stylesheet.js';
import type { Cost } from '../stylesheet/wanted-classes.js';
import { tokenFileEnding } from '../tokens/files/documents.js';
import { readProject, type Project } from '../tokens/project.js';
import { AppSource, type Loaded } from './app/app-source.js';
import { hasSourceEnding } from './app/file-kinds.js';
import type { ResolveOptions } from './app/resolver.js';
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
import { isWithin } from './watch.js';

export interface AppOptions extends ResolveOptions {
  /** The files to start from. What they import is added. */
  findFiles(session: Session): string[];
  /** The folders in which such files may appear. */
  folders: readonly string[];
}

export interface SessionOptions extends Omit<SheerOptions, 'content'> {
  root: string;
  /** Where the stylesheets go. By default beside the declarations, which are then written whatever they hold. */
  sheets?: string;
  /** Without it the stylesheet is whole, and takes only the packaged conditions. */
  app?: AppOptions | undefined;
  /** How this host is given token files, for an error's mend. */
  spellSources(paths: string[]): string;
}

export interface Built {
  project: Project;
  /** Whether the tokens were read anew. */
  isFresh: boolean;
  css: string;
  files: Files;
  costs: Cost[];
}

export class Session {
  readonly root: string;
  readonly out: string;
  readonly sheets: string;
  /** The files and folders that the tokens depend on. */
  readonly inputs: Set<string> = new Set();
  readonly #options: SessionOptions;
  readonly #writer: StylesheetWriter;
  readonly #app: { source: AppSource; finder: UseFinder } | undefined;
  #tokens: { project: Project; conditions: ProjectCondition[] } | undefined;
  #isStale = true;
  #built: Built | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(options: SessionOptions) {
    const { root, app } = options;
    this.#options = options;
    this.root = root;
    this.out = resolve(root, options.out ?? defaultOut(root));
    this.sheets = options.sheets ?? this.out;
    const recipes = readPackaged('recipes.json') as Recipe[];
    this.#writer = new StylesheetWriter(recipes);
    if (!app) return;
    const source = new AppSource(root, () => app.findFiles(this), app);
    const catalogue = { groups: recipes.map(({ exports }) => exports), variantProps: variantPropsOf(recipes) };
    this.#app = { source, finder: new UseFinder(source.analysis, catalogue) };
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
    const folders = this.#options.app?.folders ?? [];
    const isCovered = (file: string): boolean =>
      file.includes('node_modules') ||
      folders.some((folder) => isWithin(file, folder) && !/[\\/]\./.test(file.slice(folder.length)));
    return [...this.inputs, ...folders, ...(this.#app?.source.paths().filter((file) => !isCovered(file)) ?? [])];
  }

  isTokenInput(file: string): boolean {
    return (
      this.inputs.has(file) || (tokenFileEnding.test(file) && [...this.inputs].some((input) => isWithin(file, input)))
    );
  }

  /** Notes a change on disk, and tells whether it calls for an `update`. */
  notice(file: string, isEdit: boolean): boolean {
    if (isWithin(file, this.sheets) && /styles(\.layer)?\.css$/.test(file)) return false;
    const source = this.#app?.source;
    const isTokens = this.isTokenInput(file);
    const isMove = !isEdit && hasSourceEnding(file) && !file.endsWith('.d.ts');
    const isSource = source !== undefined && (source.has(file) || isMove);
    if (isTokens) this.#tokens = undefined;
    if (isSource) source.edited(file);
    if (isSource && !isEdit) source.moved();
    this.#isStale ||= isTokens || isSource;
    return isTokens || isSource;
  }

  /** Adds what the bundler loaded and the scan did not find, and gives that. It counts from the next `update` on. */
  addLoaded(loaded: Iterable<Loaded>): Loaded[] {
    const missed = [...loaded].filter((one) => !isWithin(one.file, this.sheets) && this.#app?.source.addLoaded(one));
    this.#isStale ||= missed.length > 0;
    return missed;
  }

  /** Brings the written files up to date. Calls wait for one another, and one that finds nothing changed costs nothing. */
  update(): Promise<Built> {
    const next = this.#last.then(async () => {
      if (this.#built && !this.#isStale) return { ...this.#built, isFresh: false };
      this.#isStale = false;
      try {
        return (this.#built = await this.#build());
      } catch (error) {
        this.#isStale = true;
        throw error;
      }
    });
    this.#last = next.catch(() => undefined);
    return next;
  }

  async #readTokens(): Promise<{ project: Project; conditions: ProjectCondition[] }> {
    const { root, config, sources = [] } = this.#options;
    const onInput = (path: string): void => void this.inputs.add(path);
    const project = await readProject({ root, config, sources: [sources].flat(), onInput });
    checkTokensKept(project, root, this.out, (paths) => this.#options.spellSources(paths));
    return { project, conditions: conditionsOf(project) };
  }

  async #build(): Promise<Built> {
    const isFresh = !this.#tokens;
    const tokens = this.#tokens ?? (await this.#readTokens());
    // A file that changed while it was being read has made this stale again, and must be read anew.
    if (isFresh && !this.#isStale) this.#tokens = tokens;
    const { project, conditions } = tokens;
    const { set, config } = project;

    const sources = (await this.#app?.source.scan()) ?? [];
    const uses = this.#app?.finder.find(sources, {
      keep: config.keep ?? [],
      conditions: conditions.map(({ name }) => name),
    });
    const prune = this.#options.prune !== false;
    const { css, costs } = uses
      ? this.#writer.forApp({ set, conditions, uses, prune })
      : { css: this.#writer.whole(set), costs: [] };

    const names = uses && conditions.map(({ name }) => name);
    const hasTypes = sources.some(
      ({ file }) => /\.[cm]?tsx?$/.test(file) && !/\.config\.|node_modules/.test(file.slice(this.root.length)),
    );
    const declares = !this.#options.sheets || project.configFile || project.sources.length || hasTypes;
    const files = new Map([
      ...stylesheetFiles(css, this.sheets),
      ...(declares ? declarationFiles(project, this.out, names) : []),
    ]);
    writeFiles(files);
    if (isFresh) writeManifest(project, this.root, names);
    return { project, isFresh, css, files, costs };
  }
}
