// YAML and JSON5 that lie in a folder beside JSON are often drafts, or what the JSON was made from. So they stop no build.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { BuildError, describe } from '../build-error.js';
import { listFiles } from './list-files.js';

/** Why each of some files is not read. */
export type PassedOver = ReadonlyMap<string, string>;

export const isYamlOrJson5 = (file: string): boolean => /\.(json5|ya?ml)$/i.test(file);

/** A file that is named, by itself or by a glob, is never optional. */
function optionalFiles(patterns: readonly string[], root: string): string[] {
  const [found, required] = [new Set<string>(), new Set<string>()];
  for (const pattern of patterns) {
    const { files } = listFiles([pattern], root);
    const isFolder = statSync(resolve(root, pattern), { throwIfNoEntry: false })?.isDirectory();
    const isBesideJson = isFolder && files.some((file) => /\.(jsonc?|tokens)$/i.test(file));
    for (const file of files) (isBesideJson && isYamlOrJson5(file) ? found : required).add(file);
  }
  return [...found].filter((file) => !required.has(file));
}

function attempt<Result>(read: () => Result): Result | BuildError {
  try {
    return read();
  } catch (error) {
    if (error instanceof BuildError) return error;
    throw error;
  }
}

/** Reads every file. If that fails, it goes without the optional ones that the error names, and then without them all. */
export function readDespiteOptionalFiles<Result>(
  patterns: readonly string[],
  root: string,
  read: (passedOver: PassedOver) => Result,
): Result {
  const error = attempt(() => read(new Map()));
  if (!(error instanceof BuildError)) return error;

  const optional = optionalFiles(patterns, root);
  const blamed = optional.filter((file) => error.message.includes(describe({ file })));
  const reason = `it would stop the build (${error.message.split('\n')[0]!.replace(/\.$/, '')})`;
  for (const some of blamed.length < optional.length ? [blamed, optional] : [blamed]) {
    const result = some.length ? attempt(() => read(new Map(some.map((file) => [file, reason])))) : error;
    if (!(result instanceof BuildError)) return result;
  }
  throw error;
}
