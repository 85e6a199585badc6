import { basename, extname, resolve } from 'node:path';
import { BuildError, describe, someOf } from '../build-error.js';
import { findFiles } from '../find-files.js';
import { limits } from '../limits.js';
import { tokenFileEnding } from './documents.js';

export interface FileList {
  /** The files to parse. */
  files: string[];
  /** Those of them that were given one by one, and so have to hold tokens. */
  named: Set<string>;
  /** Files in a syntax that Sheer does not read. */
  others: string[];
}

/** What lies beside tokens and never holds any: a package's own files, and Sheer's. */
const neverTokens =
  /^(package\.json|.*[-.]lock(\.\w+)?|(licen[cs]e|readme|changelog|notice)(\.(md|txt))?|sheer\.config\.\w+|styles(\.layer)?\.css|tokens\.d\.ts)$/i;

export function listFiles(patterns: readonly string[], root: string): FileList {
  const [files, named, others] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const pattern of patterns) {
    const found = findFiles(pattern, root, '**/*');
    const isNamed = found[0] === resolve(root, pattern);
    const candidates = found.filter((file) => isNamed || !neverTokens.test(basename(file)));
    // A glob such as `*.dtcg` vouches for its own ending.
    const ending = /[*?{]/.test(pattern) && !/\.[cm]?[jt]s$/.test(pattern) ? extname(pattern) : '';
    const isRead = (file: string): boolean =>
      tokenFileEnding.test(file) ||
      (isNamed && !/\.[cm]?[jt]s$/.test(file)) ||
      (ending !== '' && file.endsWith(ending));
    if (!candidates.some(isRead)) {
      const only = candidates.length ? `, only ${someOf(candidates.map((file) => describe({ file })))}` : '';
      throw new BuildError(
        undefined,
        `${pattern}: no token file is there${only}.`,
        'Give a JSON, JSON5 or YAML file, a folder of them or a glob. A script can be imported by the config, for its "tokens".',
      );
    }
    for (const file of candidates) (isRead(file) ? files : others).add(file);
    if (isNamed) named.add(found[0]!);
  }
  if (files.size > limits.files)
    throw new BuildError(
      undefined,
      `The sources are over ${limits.files} files.`,
      'Point at the folder that holds only the tokens.',
    );
  return { files: [...files], named, others: [...others].filter((file) => !files.has(file)) };
}
