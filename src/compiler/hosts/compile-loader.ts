// The loader for webpack and Turbopack. It may run in a process of its own, so it only looks up what the plugin wrote.
import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { CompiledFile } from './compile-app.js';
import type { Module } from './webpack-types.js';

interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  _module?: Module;
  getOptions(): { results: string };
  addDependency(file: string): void;
  callback(error: null, code: string, map?: unknown): void;
}

type Results = Record<string, CompiledFile | undefined>;

/** By path, since several builds may share a process. */
const known = new Map<string, { stamp: string; files: Results }>();

function readResults(path: string): Results {
  const { mtimeMs, size } = statSync(path);
  const stamp = `${mtimeMs} ${size}`;
  if (known.get(path)?.stamp !== stamp)
    known.set(path, { stamp, files: JSON.parse(readFileSync(path, 'utf8')) as Results });
  return known.get(path)!.files;
}

export default function loader(this: LoaderContext, text: string, map?: unknown): void {
  const { results } = this.getOptions();
  // What a file compiles to depends on other files, which a cache must know.
  this.addDependency(results);
  const compiled =
    this.resourceQuery || this._module?.sheerLeavesAsWritten ? undefined : readResults(results)[this.resourcePath];
  if (compiled?.text === text) this.callback(null, compiled.code, JSON.parse(compiled.map));
  else this.callback(null, text, map);
}

/** A bundler takes a loader by its path. */
loader.file = fileURLToPath(import.meta.url);
