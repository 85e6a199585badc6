// What pruning must know of each folder of components. It comes from their built definitions, so no list can fall behind.
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rolldown } from 'vite';
import type { Part, Recipe } from '../src/compiler/stylesheet/recipe.js';
import { definitionOf, variantsOf, type Definition } from '../src/slot/definition.js';

type Description = Pick<Recipe, 'exports' | 'ownClasses' | 'parts'>;

interface Built extends Description {
  file: string;
  folder: string;
  imports: string[];
}

/** The component that an export gives the look of: `Card` for `Card` and `cardProps`, and `Toggle` for `useToggle`. */
function componentOf(exported: string): string {
  return exported.replace(/^use|Props$/, '').replace(/^./, (letter) => letter.toUpperCase());
}

function partsOf(definition: Definition | undefined, name: string, entryFile: string | undefined): Part[] {
  if (!definition?.recipe || typeof definition.recipe === 'function') return [];
  const variants = Object.entries(variantsOf(definition))
    .filter(([prop]) => !prop.startsWith('~'))
    .map(([prop, classes]) => [prop, Object.keys(classes)] as const);
  const entry = entryFile ? `sheer-ui/${basename(entryFile, '.js')}`.replace('/index', '') : '';
  return [{ name, className: definition.recipe.base, entry, variants: Object.fromEntries(variants) }];
}

/** `dist` holds the files of `bundle`, a module to a file. */
export async function describeFolders(
  dist: string,
  bundle: Rolldown.OutputBundle,
): Promise<(folder: string) => Description> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const entries = chunks.filter(({ fileName }) => dirname(fileName) === '.');
  const entryOf = (name: string): string | undefined => entries.find(({ exports }) => exports.includes(name))?.fileName;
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
      exports: exports.filter((name) => entryOf(name) && components.has(componentOf(name))),
      ownClasses: [
        ...variants.flatMap(([prop, classes]) => (prop.startsWith('~') ? Object.values(classes) : [])),
        ...definitions.flatMap(({ ownClasses = [] }) => ownClasses),
      ],
      parts: exports.flatMap((name) => partsOf(definitionOf(modules[index]![name]), name, entryOf(name))),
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
      ownClasses: defining.flatMap(({ ownClasses }) => ownClasses),
      parts: inFolder(folder).flatMap(({ parts }) => parts),
    };
  };
}
