// Reads what pruning must know of a component from its source, so that no list can fall behind.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';

function modulesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.includes('.css.'))
    .map((name) => join(folder, name));
}

function exportsIn(file: string): string[] {
  const pattern = /^export const (\w+): (?:SheerComponent|PropsFunction)\b/gm;
  return [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, name = '']) => name);
}

/** The modules that a file imports more than types from. */
function importsIn(file: string): string[] {
  const pattern = /^import (?!type )[^;]*from '(\.[^']*)\.js';/gm;
  return [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, path = '']) => join(file, '..', `${path}.ts`));
}

/** The components and props functions that need a folder's CSS: its own, and those that render them, as Toggle does Button. */
export function exportsOf(folder: string): string[] {
  const defining = modulesIn(folder).filter((file) => exportsIn(file).length);
  const rendering = globSync('src/{components,widgets}/*/*.{ts,tsx}')
    .map((file) => join(file))
    .filter((file) => dirname(file) !== folder && importsIn(file).some((path) => defining.includes(path)));
  // A module that defines no component serves those of its folder.
  const renderers = rendering.flatMap((file) =>
    exportsIn(file).length ? exportsIn(file) : modulesIn(dirname(file)).flatMap(exportsIn),
  );
  return [...new Set([...defining.flatMap(exportsIn), ...renderers.toSorted()])];
}

/** The object keys and strings in a folder's code, and in the component code that it imports. */
export function stringsOf(folder: string): string[] {
  const strings = new Set<string>();
  const files = new Set(modulesIn(folder));
  for (const file of files) {
    const visit = (node: ts.Node): void => {
      if (ts.isImportDeclaration(node)) {
        const path = join(file, '..', (node.moduleSpecifier as ts.StringLiteral).text).replace(/\.js$/, '.ts');
        if (/^src.(components|widgets)/.test(path) && !path.includes('.css.') && ts.sys.fileExists(path))
          files.add(path);
        return;
      }
      if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
      if (ts.isStringLiteral(node)) strings.add(node.text);
      if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) strings.add(node.name.getText());
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  }
  return [...strings];
}
