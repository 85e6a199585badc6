// Tells the formats apart.
import { basename, dirname, join, relative, sep } from 'node:path';
import { BuildError } from '../build-error.js';
import { findFiles } from '../find-files.js';
import { asObject, isObject, type JsonObject } from '../json.js';
import { limits } from '../limits.js';
import type { Source } from './contexts.js';
import { readPlainFiles } from './plain-files.js';
import { readJson } from './read-json.js';
import { isResolver, readResolver } from './resolver.js';
import { flattenTokens, noTokens } from './token-tree.js';
import { asStudioProject, readStudio } from './tokens-studio.js';

const studioFiles = ['$metadata.json', '$themes.json'];

function listFiles(patterns: readonly string[], root: string): string[] {
  const files = patterns.flatMap((pattern) => {
    const found = findFiles(pattern, root, '**/*.{json,jsonc,tokens}', ['**/package.json', '**/package-lock.json']);
    if (found.length) return found;
    throw new BuildError(
      undefined,
      `${pattern}: no token file is there.`,
      'Give a .json file, a folder of them or a glob.',
    );
  });
  if (files.length <= limits.files) return [...new Set(files)];
  throw new BuildError(
    undefined,
    `The sources are over ${limits.files} files.`,
    'Point at the folder that holds only the tokens.',
  );
}

/** `onRead` hears of each file before it is read, so that a watcher knows even one that is broken. */
export function readSources(patterns: readonly string[], root: string, onRead: (file: string) => void): Source[] {
  const documents = new Map<string, unknown>();
  function read(file: string): unknown {
    onRead(file);
    if (!documents.has(file)) documents.set(file, readJson(file));
    return documents.get(file);
  }

  const left = new Set(listFiles(patterns, root));
  const sources: Source[] = [];
  function take(source: Source): void {
    if (!source.sets.some((set) => set.size)) throw noTokens(source.files[0]!);
    for (const file of source.files) left.delete(file);
    sources.push(source);
  }

  for (const file of left) {
    const json = read(file);
    if (isObject(json) && isResolver(json)) take(readResolver(file, json, read));
  }

  for (const file of left) {
    if (!studioFiles.includes(basename(file))) continue;
    const folder = dirname(file);
    const files = [...left].filter((other) => other.startsWith(folder + sep));
    const [metadata, themes] = studioFiles.map((name) => documents.get(join(folder, name)));
    const sets = files
      .filter((set) => !studioFiles.includes(basename(set)))
      .map(
        (set) =>
          [
            relative(folder, set)
              .replaceAll(sep, '/')
              .replace(/\.\w+$/, '')
              .normalize(),
            flattenTokens(set, asObject(read(set))),
          ] as const,
      );
    take(readStudio({ file: join(folder, '$themes.json'), files, sets: new Map(sets), metadata, themes }));
  }

  const plain = new Map<string, JsonObject>();
  for (const file of left) {
    const json = asObject(read(file));
    const project = asStudioProject(file, json, left.size + sources.length === 1);
    if (project) take(readStudio(project));
    else plain.set(file, json);
  }
  return plain.size ? [...sources, readPlainFiles(plain)] : sources;
}
