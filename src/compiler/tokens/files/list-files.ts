import { basename, extname, resolve } from 'node:path';
import { BuildError, describe, someOf } from '../build-error.js';
import { findFiles } from '../find-files.js';
import { limits } from '../limits.js';
import { tokenFileEnding } from './documents.js';
import { isSheerOutput, stylesheetEnding } from './parse-css.js';

export interface FileList {
  /** The files to parse. */
  files: string[];
  /** Those of them that were given one by one, and so have to hold tokens. */
  named: Set<string>;
  /** Those that were named, or are all that their folder or glob offers. */
  stylesheets: string[];
  /** Those beside other token files, from which they were most likely built. */
  spareStylesheets: string[];
  /** Files in a syntax that Sheer does not read. */
  others: string[];
}

/** What lies beside tokens and never holds any: a package's own files, and Sheer's. */
const neverTokens =
  /^(package\.json|.*[-.]lock(\.\w+)?|(licen[cs]e|readme|changelog|notice)(\.(md|txt))?|sheer\.config\.\w+|tokens\.d\.ts)$/i;

const isStylesheet = (file: string): boolean => stylesheetEnding.test(file);
const isCode = (path: string): boolean => /\.([cm]?[jt]s|s[ac]ss|less|styl)$/.test(path);

function noTokenFile(pattern: string, found: string[]): BuildError {
  const only = found.length ? `, only ${someOf(found.map((file) => describe({ file })))}` : '';
  return new BuildError(
    undefined,
    `${pattern}: no token file is there${only}.`,
    'Give a JSON, JSON5, YAML or CSS file, a folder of them or a glob. Compile Sass and Less to CSS first. A script can be imported by the config, for its "tokens".',
  );
}

export function listFiles(patterns: readonly string[], root: string): FileList {
  const [files, named, others] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const [stylesheets, spare] = [new Set<string>(), new Set<string>()];
  for (const pattern of patterns) {
    const found = findFiles(pattern, root, '**/*');
    const isNamed = found[0] === resolve(root, pattern);
    if (isNamed && isStylesheet(pattern) && isSheerOutput(found[0]!))
      throw new BuildError(
        { file: found[0]! },
        'Sheer wrote this stylesheet.',
        'Give the files that it was built from.',
      );
    const candidates = found.filter((file) =>
      isStylesheet(file) ? !isSheerOutput(file) : isNamed || !neverTokens.test(basename(file)),
    );
    // A glob such as `*.dtcg` vouches for its own ending.
    const ending = /[*?{]/.test(pattern) ? extname(pattern) : '';
    const isData = (file: string): boolean =>
      tokenFileEnding.test(file) ||
      (!isStylesheet(file) && !isCode(file) && (isNamed || (ending !== '' && file.endsWith(ending))));
    const hasData = candidates.some(isData);
    if (!hasData && !candidates.some(isStylesheet)) throw noTokenFile(pattern, candidates);
    const sheets = hasData ? spare : stylesheets;
    for (const file of candidates) (isData(file) ? files : isStylesheet(file) ? sheets : others).add(file);
    if (isNamed) named.add(found[0]!);
  }
  if (files.size > limits.files)
    throw new BuildError(
      undefined,
      `The sources are over ${limits.files} files.`,
      'Point at the folder that holds only the tokens.',
    );
  return {
    files: [...files],
    named,
    stylesheets: [...stylesheets],
    spareStylesheets: [...spare].filter((file) => !stylesheets.has(file)),
    others: [...others].filter((file) => !files.has(file)),
  };
}
