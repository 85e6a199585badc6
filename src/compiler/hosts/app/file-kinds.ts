// Which files count as an app's source.
import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startsAsSheerOutput } from '../../tokens/files/parse-css.js';
import { isWithin } from '../paths.js';

const endings =
  'js,jsx,mjs,cjs,ts,tsx,mts,cts,json,html,md,mdx,astro,vue,svelte,css,pcss,postcss,scss,sass,less,styl,yaml,yml';

export const sourceGlob = `**/*.{${endings}}`;

export function hasSourceEnding(file: string): boolean {
  return endings.split(',').includes(file.slice(file.lastIndexOf('.') + 1));
}

/** Below the root, these count only if they are imported. */
export const notSource: string[] = [
  '{dist,build,out,coverage}/**',
  '**/*.d.ts',
  '**/*-lock.{json,yaml,yml}',
  '**/{package,tsconfig*,jsconfig}.json',
  // Its `components` look like style props, but need no classes.
  '**/sheer.config.*',
  '**/*.{test,spec}.*',
  '*.md',
];

const binary =
  /\.(a?png|avif|bmp|gif|ico|jpe?g|webp|mp[34]|ogg|wav|webm|mov|eot|[ot]tf|woff2?|pdf|wasm|node|zip|map)$/i;

// Sheer's own files name every prop and token. What its components need is in `recipes.json`.
const ownFolder = join(dirname(fileURLToPath(import.meta.url)), '../../..');

/** Large, in nearly every app, and certain to hold no props for Sheer. */
const frameworks =
  /^(sheer-ui|react|react-dom|scheduler|next|vite|vitest|webpack|typescript|@(ariakit|floating-ui|next|swc|types|vanilla-extract|vitejs)\/.*)$/;

export function isFramework(specifier: string): boolean {
  return frameworks.test(/^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '');
}

/** The folder and the name of the package in `node_modules` that a file is in. */
export function packageOf(file: string): { folder: string; name: string } | undefined {
  const [folder, name] = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file) ?? [];
  return folder && name ? { folder, name: name.replace('\\', '/') } : undefined;
}

export function isNeverRead(file: string): boolean {
  const name = packageOf(file)?.name;
  // Folders such as `node_modules/.vite` hold copies of what is read in its own place.
  return (
    binary.test(file) ||
    isWithin(file, ownFolder) ||
    (name !== undefined && (/^\.(vite|cache)/.test(name) || isFramework(name)))
  );
}

function manifestIn(folder: string): string {
  try {
    return readFileSync(join(folder, 'package.json'), 'utf8');
  } catch {
    return '';
  }
}

export function dependsOnSheer(folder: string): boolean {
  return /"sheer-ui"\s*:|"npm:sheer-ui\b/.test(manifestIn(folder));
}

/** The usual name of the entry of Sheer that a file is, in this copy of the package or another. */
export function sheerEntryOf(file: string): string | undefined {
  const [, folder, entry] = /^(.*)[\\/]dist[\\/](?:cjs[\\/])?([\w-]+)\.c?js$/.exec(file) ?? [];
  if (!folder || !/"name"\s*:\s*"sheer-ui"/.test(manifestIn(folder))) return undefined;
  return entry === 'index' ? 'sheer-ui' : `sheer-ui/${entry}`;
}

/** A stylesheet that Sheer wrote names every class that it has. Reading it would keep those rules for ever. */
export function isGenerated(file: string, text: string): boolean {
  return file.endsWith('.css') && startsAsSheerOutput(text);
}

/** What a config file imports from packages is for the build, and never reaches a page. */
export function isToolConfig(file: string): boolean {
  return /\.config\.\w+$/.test(file);
}

/** Where a library usually exports from. Its stories may import that file too, and are not its only callers. */
export function isLibraryEntry(file: string, root: string): boolean {
  return /^(src[\\/])?index\.\w+$/.test(relative(root, file));
}
