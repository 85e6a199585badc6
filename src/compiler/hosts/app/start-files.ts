// The files that count whether or not anything imports them.
import { basename, dirname, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { BuildError, show } from '../../tokens/build-error.js';
import { stylesheetEnding } from '../../tokens/files/parse-css.js';
import { baseOf, findFiles } from '../../tokens/find-files.js';
import { hasDotName, isWithin, realPath } from '../paths.js';
import { hasSourceEnding, notSource, sourceGlob } from './file-kinds.js';
import { gitIgnores } from './git-ignores.js';

/** Files that a framework loads by their place. Like imported files, nothing leaves them out. */
export interface Routes {
  folders: readonly string[];
  has(file: string): boolean;
}

export interface Selection {
  root: string;
  /** With it, all the source below the root counts, but for this folder, in which the bundler writes. */
  output?: string;
  /** Further files, folders and globs. */
  content: readonly string[];
  /** The same, to take out of both. */
  exclude?: readonly string[] | undefined;
  routes?: Routes | undefined;
}

function checkedExclude(exclude: readonly string[]): string[] {
  const patterns: unknown[] = [exclude].flat();
  for (const pattern of patterns) {
    if (typeof pattern === 'string' && /^[^!]/.test(pattern)) continue;
    throw new BuildError(
      undefined,
      `"exclude" takes files, folders and globs, and ${pattern instanceof RegExp ? String(pattern) : show(pattern)} is none.`,
      'Write what to leave out, with no "!" before it, such as "**/*.stories.tsx".',
    );
  }
  return patterns as string[];
}

/** What git ignores is left out, unless a pattern matches nothing else and so must mean it. */
function contentFiles(pattern: string, root: string): string[] {
  const isIgnored = gitIgnores(baseOf(pattern, root));
  const all = findFiles(pattern, root, sourceGlob);
  const kept = all.filter((file) => !isIgnored(file));
  return (kept.length ? kept : all).map(realPath);
}

/** A file has one name here, its real path, however it is reached. */
export class StartFiles {
  /** The folders in which such files may appear. */
  readonly folders: readonly string[];
  readonly routeFolders: readonly string[];
  readonly #selection: Selection;
  readonly #root: string;
  readonly #contentFolders: readonly string[];
  readonly #exclude: string[];
  #isIgnored: (file: string) => boolean = () => false;

  constructor(selection: Selection) {
    const { root, output, content, exclude = [] } = selection;
    this.#selection = selection;
    this.#root = realPath(root);
    this.#exclude = checkedExclude(exclude);
    this.#contentFolders = content.map((pattern) => realPath(baseOf(pattern, root)));
    this.routeFolders = selection.routes?.folders ?? [];
    this.folders = [...(output === undefined ? [] : [this.#root]), ...this.#contentFolders];
  }

  /** `tokenInputs` are no source, unless `content` names them. A stylesheet can be both. */
  list(tokenInputs: ReadonlySet<string>): string[] {
    const { root, content } = this.#selection;
    const excluded = new Set(this.#exclude.flatMap((pattern) => findFiles(pattern, root, sourceGlob)).map(realPath));
    const chosen = [
      ...this.#belowRoot().filter((file) => !tokenInputs.has(file) || stylesheetEnding.test(file)),
      ...content.flatMap((pattern) => contentFiles(pattern, root)),
    ];
    return [...chosen.filter((file) => !excluded.has(file)), ...this.#routeFiles()];
  }

  isRoute(file: string): boolean {
    return this.#selection.routes?.has(file) ?? false;
  }

  /** Whether a file that has come or changed may alter the list. `path` is as a watcher gave it. */
  isAffectedBy(path: string, isEdit: boolean): boolean {
    if (!isEdit && this.isRoute(path)) return true;
    const file = realPath(path);
    const isNewSource = !isEdit && hasSourceEnding(file) && !file.endsWith('.d.ts');
    if (!isNewSource && basename(file) !== '.gitignore') return false;
    if (!isWithin(file, this.#root) || this.#contentFolders.some((folder) => isWithin(file, folder))) return true;
    return !(this.#isIgnored(file) || this.#isInOutput(file) || hasDotName(dirname(file).slice(this.#root.length)));
  }

  #belowRoot(): string[] {
    if (this.#selection.output === undefined) return [];
    this.#isIgnored = gitIgnores(this.#root);
    const all = findFiles('.', this.#root, sourceGlob, notSource);
    return all.filter((file) => !this.#isIgnored(file) && !this.#isInOutput(file)).map(realPath);
  }

  #isInOutput(file: string): boolean {
    const { output } = this.#selection;
    return output !== undefined && isWithin(file, output) && !isWithin(this.#root, output);
  }

  #routeFiles(): string[] {
    const inFolder = (cwd: string): string[] =>
      globSync('**', { cwd, absolute: true, dot: true, ignore: ['**/node_modules/**'] }).map((file) => resolve(file));
    const all = this.routeFolders.flatMap(inFolder);
    return all
      .filter((file) => this.isRoute(file))
      .toSorted()
      .map(realPath);
  }
}
