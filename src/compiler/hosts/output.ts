// What a build writes, and how.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestFolder, type Manifest } from '../../sprinkles/development/project-tokens.js';
import { addedClasses } from '../stylesheet/added-classes.js';
import { buildDeclarations } from '../stylesheet/declarations.js';
import type { Looks } from '../stylesheet/looks.js';
import { inLayer, sizeOf, type Sheet } from '../stylesheet/sheet.js';
import { BuildError } from '../tokens/build-error.js';
import { withFile } from '../tokens/files/with-file.js';
import type { Project } from '../tokens/project.js';

/** What to write, by path. */
export type Files = Map<string, string | Sheet>;

export const bytesOf = (content: string | Sheet): Sheet =>
  typeof content === 'string' ? [Buffer.from(content)] : content;

/** A file of the installed package, by its path from `dist`. */
export function packagedPath(path: string): string {
  return join(dirname(fileURLToPath(import.meta.url)), '../..', path);
}

export function readPackaged(path: string): unknown {
  return JSON.parse(readFileSync(packagedPath(path), 'utf8'));
}

/** Inside `src` where there is one, since that is what most projects have TypeScript include. */
export function defaultOut(root: string): string {
  return join(root, existsSync(join(root, 'src')) ? 'src' : '', 'sheer');
}

export function stylesheetFiles(css: Sheet, folder: string): Files {
  return new Map([
    [join(folder, 'styles.css'), css],
    [join(folder, 'styles.layer.css'), inLayer(css)],
  ]);
}

/** `conditions` are the project's own, where the stylesheet is made from its source. */
export function declarationFiles(
  { set, names, config, sourcePaths }: Project,
  { added }: Looks,
  out: string,
  conditions?: string[],
): Files {
  const sources = sourcePaths.map((path) => relative(out, path).replaceAll(sep, '/'));
  const text = buildDeclarations(set, names, sources, { hideDefaults: config.hideDefaults, conditions, added });
  return new Map([[join(out, 'tokens.d.ts'), text]]);
}

function hasContent(path: string, pieces: Sheet): boolean {
  if (!existsSync(path) || statSync(path).size !== sizeOf(pieces)) return false;
  return withFile(path, 'r', (file) =>
    pieces.every((piece) => {
      const found = Buffer.alloc(piece.length);
      readSync(file, found);
      return found.equals(piece);
    }),
  );
}

/** Writes all the files or none: each is complete beside its place before any is moved in. */
export function writeFiles(files: Files): void {
  const drafts = new Map<string, string>();
  let file = '';
  try {
    for (const [path, content] of files) {
      file = path;
      const pieces = bytesOf(content);
      // An untouched file wakes no watcher.
      if (hasContent(path, pieces)) continue;
      mkdirSync(dirname(path), { recursive: true });
      drafts.set(path, `${path}.${randomUUID()}.tmp`);
      withFile(drafts.get(path)!, 'w', (draft) => pieces.forEach((piece) => writeFileSync(draft, piece)));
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
export function writeManifest({ names, set }: Project, looks: Looks, root: string, conditions?: string[]): void {
  const manifest: Manifest = {
    ...names,
    added: addedClasses(set, looks),
    ...(conditions && { fromSource: { root, conditions } }),
  };
  const name = `${createHash('sha256').update(root).digest('hex').slice(0, 16)}.json`;
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    if (!existsSync(join(folder, 'node_modules'))) continue;
    try {
      writeFiles(new Map([[join(folder, manifestFolder, name), JSON.stringify(manifest)]]));
    } catch {
      // A read-only `node_modules` is a deployment's, where nothing warns.
    }
    return;
  }
}
