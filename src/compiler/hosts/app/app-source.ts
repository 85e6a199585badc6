/*
 * An app's source, found on disk and not in the bundler's graph: the stylesheet is needed before that graph is
 * whole, and a client's graph lacks what only the server renders. A file is read once, until it changes.
 */
import { readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { globSync } from 'tinyglobby';
import { Analysis } from '../../source/analysis/analysis.js';
import { uncertain } from '../../source/analysis/links.js';
import { isScript, type Module } from '../../source/analysis/module.js';
import { loadsOfModule, loadsOfPackageText, loadsOfText, type Load } from '../../source/loads.js';
import type { SourceFile } from '../../source/uses/file-findings.js';
import { decodeText } from '../../tokens/files/text.js';
import { isFile, realPath } from '../paths.js';
import {
  dependsOnSheer,
  isFramework,
  isGenerated,
  isLibraryEntry,
  isNeverRead,
  isToolConfig,
  packageOf,
  sheerEntryOf,
} from './file-kinds.js';
import { external, Resolver, type ResolveOptions } from './resolver.js';
import type { StartFiles } from './start-files.js';

/** Something that the bundler loaded. What has `code` is not on disk. */
export interface Loaded {
  file: string;
  code?: string | undefined;
}

interface Entry {
  source: SourceFile;
  loads: Load[];
  /** The files of `loads`, once they are resolved: by specifier, and all of them. */
  resolved?: { named: Map<string, string>; files: string[]; open: OpenLoad[] } | undefined;
}

/** A glob, or an import that did not resolve, with what it found. A file that appears later may change that. */
interface OpenLoad extends Load {
  found: string[];
}

export interface SourceOptions extends ResolveOptions {
  start: StartFiles;
}

const importsSheer = /\b(from|import|require)\s*\(?\s*["']sheer-ui["'/]/;

/** Beyond this, a file of a package that knows nothing of Sheer is a bundle or a data set. */
const largestForeignFile = 1_000_000;

function loadsOf({ file, text, foreignPackage, isDistant }: SourceFile, module: Module | undefined): Load[] {
  if (foreignPackage) return isDistant ? [] : loadsOfPackageText(text);
  if (module) return loadsOfModule(module);
  return file.endsWith('.json') ? [] : loadsOfText(text);
}

/** An editor empties a file before it writes it, and watchers report the two as one change. */
async function untilWritten(files: readonly string[]): Promise<void> {
  const isEmpty = (file: string): boolean => isFile(file) && statSync(file, { throwIfNoEntry: false })?.size === 0;
  for (let tries = 0; tries < 20 && files.some(isEmpty); tries++) await setTimeout(10);
}

export class AppSource {
  /** Holds every file of the last scan but those of foreign packages. */
  readonly analysis: Analysis = new Analysis(
    (specifier, importer) => this.#entries.get(importer)?.resolved?.named.get(specifier),
    (file) => this.#isRoute(file) || isLibraryEntry(file, this.#root),
  );
  readonly #root: string;
  readonly #findStart: () => string[];
  readonly #isRoute: (file: string) => boolean;
  readonly #resolver: Resolver;
  readonly #resolveInBuilds: ResolveOptions['resolveInBuilds'];
  /** A file that cannot be read, or does not count, has no entry but is still a key. */
  readonly #entries = new Map<string, Entry | undefined>();
  readonly #stale = new Set<string>();
  readonly #fromBundler = new Map<string, string | undefined>();
  readonly #dependents = new Map<string, boolean>();
  #start: string[] | undefined;

  /** `findStart` lists the files that count whether or not anything imports them. */
  constructor(root: string, findStart: () => string[], options: SourceOptions) {
    this.#root = root;
    this.#findStart = findStart;
    this.#isRoute = (file) => options.start.isRoute(file);
    this.#resolver = new Resolver(root, options);
    this.#resolveInBuilds = options.resolveInBuilds;
  }

  has(file: string): boolean {
    return this.#entries.has(file);
  }

  paths(): string[] {
    return [...this.#entries.keys()].filter((file) => this.#fromBundler.get(file) === undefined);
  }

  /** Notes that a file's text has changed. */
  edited(file: string): void {
    this.#stale.add(file);
  }

  /** Notes that a file has come or gone, which may change what any import means. */
  moved(): void {
    this.#start = undefined;
  }

  /** Whether a glob, or an import that did not resolve, finds other files than at the last scan. */
  async haveImportsChanged(): Promise<boolean> {
    const open = [...this.#entries].flatMap(([file, entry]) =>
      packageOf(file) ? [] : (entry?.resolved?.open.map((load) => ({ ...load, file })) ?? []),
    );
    if (open.length) this.#resolver.clear();
    for (const { request, isGlob, found, file } of open) {
      const now = isGlob ? this.#glob(request, file) : [(await this.#resolver.resolve(request, file)) ?? []].flat();
      if (now.join('\0') !== found.join('\0')) return true;
    }
    return false;
  }

  /** Adds something that the bundler loaded, and tells whether it is new. */
  addLoaded({ file, code }: Loaded): boolean {
    const isKnown = this.has(file) || this.#fromBundler.has(file);
    if ((isKnown && this.#fromBundler.get(file) === code) || isNeverRead(file)) return false;
    this.#fromBundler.set(file, code);
    this.#stale.add(file);
    return true;
  }

  /** The files as they are now. One that has not changed is the same object as before. */
  async scan(): Promise<SourceFile[]> {
    if (!this.#start) {
      this.#start = this.#findStart();
      this.#resolver.clear();
      for (const entry of this.#entries.values()) if (entry) entry.resolved = undefined;
      this.analysis.relink();
    }
    const stale = new Set(this.#stale);
    this.#stale.clear();
    await untilWritten([...stale].filter((file) => this.#entries.get(file)?.source.text));

    const found = new Set(this.#start);
    for (const isDistant of [false, true]) {
      if (isDistant) for (const file of this.#fromBundler.keys()) found.add(file);
      for (const file of found) {
        if (!this.has(file) || stale.delete(file)) this.#read(file, isDistant);
        const entry = this.#entries.get(file);
        if (entry) for (const loaded of (entry.resolved ?? (await this.#resolveLoads(entry))).files) found.add(loaded);
      }
    }
    for (const file of this.#entries.keys()) if (!found.has(file)) this.#forget(file);
    return [...found].flatMap((file) => this.#entries.get(file)?.source ?? []);
  }

  #forget(file: string): void {
    this.#entries.delete(file);
    this.analysis.delete(file);
  }

  #textOf(file: string): string | undefined {
    try {
      const text = this.#fromBundler.get(file) ?? decodeText(readFileSync(file), false);
      return isGenerated(file, text) || (!isScript(file) && text.includes('\0')) ? undefined : text;
    } catch {
      // It is gone since it was found. If it is still imported, the bundler says so.
      return undefined;
    }
  }

  /** The name of the package that a file is in, if nothing in it was written for Sheer. */
  #foreignPackageOf(file: string, text: string): string | undefined {
    if (importsSheer.test(text)) return undefined;
    // What a plugin makes up may be anything.
    if (this.#fromBundler.get(file) !== undefined) return file;
    return this.#foreignPackageAt(file);
  }

  #foreignPackageAt(file: string): string | undefined {
    const { folder, name } = packageOf(file) ?? {};
    if (!folder) return undefined;
    if (!this.#dependents.has(folder)) this.#dependents.set(folder, dependsOnSheer(folder));
    return this.#dependents.get(folder) ? undefined : name;
  }

  #read(file: string, isDistant: boolean): void {
    const text = this.#textOf(file);
    if (text !== undefined && this.#entries.get(file)?.source.text === text) return;
    const foreignPackage = text === undefined ? undefined : this.#foreignPackageOf(file, text);
    if (text === undefined || foreignPackage) this.analysis.delete(file);
    if (text === undefined || (foreignPackage && text.length > largestForeignFile))
      return void this.#entries.set(file, undefined);

    const module = foreignPackage ? undefined : this.analysis.set(file, text);
    const source = { file, text, foreignPackage, isDistant };
    this.#entries.set(file, { source, loads: loadsOf(source, module) });
  }

  #glob(pattern: string, importer: string): string[] {
    if (!/^(\.\.?)?\//.test(pattern)) return [];
    const [base, path] = pattern.startsWith('/') ? [this.#root, pattern.slice(1)] : [dirname(importer), pattern];
    const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
    return globSync(path, { cwd: base, absolute: true, expandDirectories: false, ignore })
      .map((file) => realPath(resolve(file)))
      .toSorted();
  }

  /** What a build may load in place of `target`, where that may have been written for Sheer. It need not be a file. */
  async #othersFor(request: string, importer: string, target: string | undefined): Promise<string[]> {
    const isSheer = request === 'sheer-ui';
    if (isFramework(request) ? !isSheer : target && (this.#foreignPackageAt(target) || sheerEntryOf(target))) return [];
    const asksBuilds =
      this.analysis.module(importer) &&
      !isBuiltin(request) &&
      /^[^?]*$/.test(request) &&
      (!target || isScript(target) || target.endsWith('.json'));
    const inBuilds = (asksBuilds && (await this.#resolveInBuilds?.(request, importer))) || [];
    const others = [
      ...(isSheer ? [] : this.#resolver.resolveForOthers(request, importer)),
      ...inBuilds.map((id) => (isFile(id) ? realPath(join(id)) : id)),
    ];
    // A package that is left out of a bundle is still that package.
    const isSame = (other: string): boolean =>
      other === target ||
      (other === external && (!target || !!packageOf(target))) ||
      (isSheer && sheerEntryOf(other) === request);
    return [...new Set(others)].filter((other) => !isSame(other) && !this.#foreignPackageAt(other));
  }

  async #resolveLoads(entry: Entry): Promise<NonNullable<Entry['resolved']>> {
    const { file, text, foreignPackage } = entry.source;
    const named = new Map<string, string>();
    const dynamic: string[] = [];
    const open: OpenLoad[] = [];
    const isForTools = isToolConfig(file) && !this.#isRoute(file);
    const counts = (target: string): boolean => !isNeverRead(target) && !(isForTools && packageOf(target));
    const files = new Set<string>();
    const aliases = new Map<string, string>();
    for (const { request, isGlob, isNamed } of entry.loads) {
      const found = isGlob ? this.#glob(request, file) : [];
      dynamic.push(...found.filter(counts));
      const target = isGlob || isFramework(request) ? undefined : await this.#resolver.resolve(request, file);
      if (!target && !isFramework(request)) open.push({ request, isGlob: Boolean(isGlob), found });
      const others = isGlob || isForTools ? [] : await this.#othersFor(request, file, target);
      dynamic.push(...others.filter((other) => isFile(other) && counts(other)));
      if (isFramework(request)) named.set(request, others.length ? uncertain : request);
      if (!target) continue;
      const sheerEntry = sheerEntryOf(target);
      if (sheerEntry) aliases.set(request, sheerEntry);
      // With a query such as `?raw`, or a file for each bundle, what is imported need not be this file's exports.
      const isOpaque = request.includes('?') || others.length > 0;
      named.set(request, sheerEntry ?? (isOpaque ? uncertain : target));
      if (sheerEntry || !counts(target)) continue;
      if (isNamed && !isOpaque) files.add(target);
      else dynamic.push(target);
    }
    entry.source.aliases = aliases;
    entry.resolved = { named, files: [...new Set([...files, ...dynamic])], open };
    if (!foreignPackage) this.analysis.set(file, text, dynamic);
    return entry.resolved;
  }
}
