// What a build writes, and how.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestFolder } from '../../sprinkles/development/project-tokens.js';
import { readMentions } from '../source/mentions.js';
import { buildDeclarations } from '../stylesheet/declarations.js';
import { BuildError } from '../tokens/build-error.js';
import type { Project } from '../tokens/project.js';
import { buildPrunedStylesheet } from '../stylesheet/prune.js';
import { decodeText } from '../tokens/files/text.js';
import { buildStylesheet, inLayer, type Recipe } from '../stylesheet/stylesheet.js';

/** Text by path. */
export type Files = Map<string, string>;

/** A file of the installed package, by its path from `dist`. */
export function readPackaged(path: string): unknown {
  return JSON.parse(readFileSync(join(dirname(fileURLToPath(import.meta.url)), '../..', path), 'utf8'));
}

/** Inside `src` where there is one, since that is what most projects have TypeScript include. */
export function defaultOut(root: string): string {
  return join(root, existsSync(join(root, 'src')) ? 'src' : '', 'sheer');
}

/** Both stylesheets. With `content`, a list of source files, they are pruned to it. */
export function stylesheetFiles({ set, config }: Project, out: string, content?: readonly string[]): Files {
  const recipes = readPackaged('recipes.json') as Recipe[];
  const texts = content?.map((file) => decodeText(readFileSync(file), false));
  const css = texts
    ? buildPrunedStylesheet(set, recipes, readMentions(texts, config.keep ?? []))
    : buildStylesheet(set, recipes);
  return new Map([
    [join(out, 'styles.css'), css],
    [join(out, 'styles.layer.css'), inLayer(css)],
  ]);
}

export function declarationFiles({ set, names, config, sourcePaths }: Project, out: string): Files {
  const sources = sourcePaths.map((path) => relative(out, path).replaceAll(sep, '/'));
  return new Map([[join(out, 'tokens.d.ts'), buildDeclarations(set, names, sources, config.hideDefaults)]]);
}

/** Writes all the files or none: each is complete beside its place before any is moved in. */
export function writeFiles(files: Files): void {
  const drafts = new Map<string, string>();
  let file = '';
  try {
    for (const [path, text] of files) {
      file = path;
      // An untouched file wakes no watcher.
      if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
      mkdirSync(dirname(path), { recursive: true });
      drafts.set(path, `${path}.${process.pid}.tmp`);
      writeFileSync(drafts.get(path)!, text);
    }
    for (const [path, draft] of drafts) renameSync(draft, (file = path));
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw new BuildError(
      { file },
      `it could not be written (${(error as NodeJS.ErrnoException).code}).`,
      'Choose an output folder that you can write to.',
    );
  }
}

/** Leaves the project's names where development warnings on a server look for them. */
export function writeManifest({ names }: Project, root: string): void {
  const name = `${createHash('sha256').update(root).digest('hex').slice(0, 16)}.json`;
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    if (!existsSync(join(folder, 'node_modules'))) continue;
    try {
      writeFiles(new Map([[join(folder, manifestFolder, name), JSON.stringify(names)]]));
    } catch {
      // A read-only `node_modules` is a deployment's, where nothing warns.
    }
    return;
  }
}
