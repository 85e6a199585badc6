// Finds an app's source on disk and not in the bundler's graph: the stylesheet is needed before
// that graph is whole, and a client's graph lacks what only the server renders.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findFiles } from '../tokens/find-files.js';
import { isWithin } from './watch.js';
import { importsIn } from '../tokens/imports.js';

const endings = 'js,jsx,mjs,cjs,ts,tsx,mts,cts,json,html,md,mdx,astro,vue,svelte,css,scss,sass,less,yaml,yml';

export const sourceGlob = `**/*.{${endings}}`;

const notSource = [
  '{dist,build,out,coverage}/**',
  '**/*.d.ts',
  '**/*-lock.*',
  '**/{package,tsconfig*}.json',
  '**/*.{test,spec}.*',
  '*.md',
];

// Sheer's own files name every prop and token. What its components need is in `recipes.json`.
const ownFolder = join(dirname(fileURLToPath(import.meta.url)), '../..');

/** Whether a file may hold props for Sheer: it is the app's own, or its package depends on Sheer. */
function mayUseSheer(file: string): boolean {
  const [folder] = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? [];
  if (!folder) return !isWithin(file, ownFolder);
  const manifest = join(folder, 'package.json');
  return existsSync(manifest) && /"sheer-ui"\s*:/.test(readFileSync(manifest, 'utf8'));
}

/**
 * The source files below `root`, and all that they import from elsewhere in a workspace or from
 * packages built on Sheer. Those that `isExcluded` count only if they are imported.
 */
export async function findAppFiles(
  root: string,
  isExcluded: (file: string) => boolean,
  resolve: (specifier: string, importer: string) => Promise<string | undefined>,
): Promise<string[]> {
  const files = new Set(findFiles('.', root, sourceGlob, notSource).filter((file) => !isExcluded(file)));
  for (const importer of files) {
    for (const specifier of importsIn(readFileSync(importer, 'utf8'))) {
      if (/^sheer-ui(\/|$)/.test(specifier)) continue;
      const file = (await resolve(specifier, importer))?.replace(/\?.*/, '');
      const isFile =
        file && isAbsolute(file) && !file.includes('\0') && statSync(file, { throwIfNoEntry: false })?.isFile();
      if (isFile && endings.split(',').some((ending) => file.endsWith(`.${ending}`)) && mayUseSheer(file))
        files.add(file);
    }
  }
  return [...files];
}
