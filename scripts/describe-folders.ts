// What pruning must know of each folder of components. It comes from their built definitions, so no list can fall behind.
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rolldown } from 'vite';
import type { Recipe } from '../src/compiler/stylesheet/recipe.js';
import { definitionOf, variantsOf } from '../src/slot/definition.js';

type Description = Pick<Recipe, 'exports' | 'ownVariants'>;

interface Built extends Description {
  file: string;
  folder: string;
  imports: string[];
}

/** The component that an export gives the look of: `Card` for `Card` and `cardProps`, and `Toggle` for `useToggle`. */
function componentOf(exported: string): string {
  return exported.replace(/^use|Props$/, '').replace(/^./, (letter) => letter.toUpperCase());
}

/** `dist` holds the files of `bundle`, a module to a file. */
export async function describeFolders(
  dist: string,
  bundle: Rolldown.OutputBundle,
): Promise<(folder: string) => Description> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const published = new Set(chunks.flatMap(({ fileName, exports }) => (dirname(fileName) === '.' ? exports : [])));
  const load = (file: string): Promise<Record<string, unknown>> => import(pathToFileURL(join(dist, file)).href);
  const inFolders = chunks.filter(({ fileName }) => /^(components|widgets)\/.+\//.test(fileName));
  const modules = await Promise.all(inFolders.map(({ fileName }) => load(fileName)));
  const components = new Set(
    modules.flatMap((module) => Object.keys(module).filter((name) => definitionOf(module[name]))),
  );

  const all = inFolders.map(({ fileName, imports, exports }, index): Built => {
    const definitions = Object.values(modules[index]!).flatMap((value) => definitionOf(value) ?? []);
    const variants = definitions.flatMap((definition) => Object.entries(variantsOf(definition)));
    return {
      file: fileName,
      folder: basename(dirname(fileName)),
      imports,
      exports: exports.filter((name) => published.has(name) && components.has(componentOf(name))),
      ownVariants: variants.flatMap(([prop, classes]) => (prop.startsWith('~') ? Object.values(classes) : [])),
    };
  });

  const inFolder = (folder: string): Built[] => all.filter((one) => one.folder === folder);
  return (folder) => {
    const defining = inFolder(folder).filter(({ exports }) => exports.length);
    // Toggle renders a Button. A module that defines no component serves those of its folder.
    const rendering = all
      .filter(({ imports }) => defining.some(({ file }) => imports.includes(file)))
      .flatMap((one) => (one.exports.length ? one : inFolder(one.folder)));
    return {
      exports: [...new Set([...defining, ...rendering].flatMap(({ exports }) => exports))].toSorted(),
      ownVariants: defining.flatMap(({ ownVariants }) => ownVariants),
    };
  };
}
