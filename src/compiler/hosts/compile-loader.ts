// The loader for webpack and Turbopack. It may run in a process of its own, so it only looks up what the plugin wrote.
import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { CompiledFile } from './compile-app.js';

interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  getOptions(): { results: string };
  addDependency(file: string): void;
  callback(error: null, code: string, map?: unknown): void;
}

let last: { stamp: string; files: Record<string, CompiledFile | undefined> } | undefined;

function readResults(path: string): NonNullable<typeof last>['files'] {
  const { mtimeMs, size } = statSync(path);
  const stamp = `${path} ${mtimeMs} ${size}`;
  if (last?.stamp !== stamp) last = { stamp, files: JSON.parse(readFileSync(path, 'utf8')) as never };
  return last.files;
}

export default function loader(this: LoaderContext, text: string, map?: unknown): void {
  const { results } = this.getOptions();
  // What a file compiles to depends on other files, which a cache must know.
  this.addDependency(results);
  const compiled = this.resourceQuery ? undefined : readResults(results)[this.resourcePath];
  if (compiled?.text === text) this.callback(null, compiled.code, JSON.parse(compiled.map));
  else this.callback(null, text, map);
}

/** A bundler takes a loader by its path. */
loader.file = fileURLToPath(import.meta.url);
