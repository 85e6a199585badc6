// How webpack and Turbopack are given compiled code.
import { basename, join } from 'node:path';
import type { CompiledFiles } from './compile-app.js';
import loader from './compile-loader.js';
import { writeFiles } from './output.js';
import type { Session } from './session.js';

function resultsOf({ sheets }: Session): string {
  return join(sheets, 'compiled.json');
}

function loaderFor(session: Session): { loader: string; options: { results: string } } {
  return { loader: loader.file, options: { results: resultsOf(session) } };
}

export function writeCompiled(session: Session, files: CompiledFiles): void {
  writeFiles(new Map([[resultsOf(session), JSON.stringify(Object.fromEntries(files))]]));
}

/** It goes last among the rules, so that its loader is the first to run. */
export function webpackRule(session: Session, compiled: () => CompiledFiles): object {
  return { enforce: 'pre', test: (file: string) => compiled().has(file), use: [loaderFor(session)] };
}

/** Turbopack's rules go by a file's name, which is all that every version of Next.js can match. */
export function rulesByName(files: Iterable<string>, use: object): Record<string, object> {
  return Object.fromEntries([...files].map((file) => [basename(file).replace(/[^\w.-]+/g, '*'), { loaders: [use] }]));
}

/** The loader checks the path. */
export function turbopackRules(session: Session, files: CompiledFiles): Record<string, object> {
  return rulesByName(files.keys(), loaderFor(session));
}
