// Imports run one way. docs/architecture.md has the same table in words.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { expect, test } from 'vitest';

const sprinkles = ['sprinkles', 'sprinkles/table', 'sprinkles/css', 'sprinkles/development'];
const runTime = ['tokens', 'sprinkles', 'sprinkles/development', 'sprinkles/table/index.css.ts'];

/** For each folder of `src`, the folders and files that it may import. */
const mayImport = {
  tokens: [],
  sprinkles: runTime,
  'sprinkles/table': ['tokens'],
  'sprinkles/css': ['tokens', 'sprinkles/table', 'sprinkles/class-names.ts'],
  'sprinkles/development': ['tokens', 'sprinkles/table', 'sprinkles/class-names.ts', 'sprinkles/size-attribute.ts'],
  slot: runTime,
  components: [...runTime, 'slot'],
  styled: [...runTime, 'slot', 'components'],
  widgets: [...runTime, 'slot', 'components'],
  brand: ['tokens'],
  'compiler/tokens': ['tokens', 'brand'],
  'compiler/support': [],
  'compiler/source': ['tokens', ...sprinkles, 'slot', 'components', 'styled', 'index.ts', 'compiler/support'],
  'compiler/stylesheet': ['tokens', ...sprinkles, 'compiler/support'],
  'compiler/restyle': ['tokens', 'brand', ...sprinkles, 'compiler/tokens', 'compiler/stylesheet'],
  'compiler/hosts': [
    'tokens',
    ...sprinkles,
    'compiler/tokens',
    'compiler/source',
    'compiler/stylesheet',
    'compiler/restyle',
  ],
  audit: [],
};

const folderOf = (file) => Object.keys(mayImport).findLast((folder) => file.startsWith(`${folder}/`));
const files = globSync('*/**/*.{ts,tsx}', { cwd: 'src' });

const imports = files.flatMap((file) =>
  ts
    .createSourceFile(file, readFileSync(`src/${file}`, 'utf8'), ts.ScriptTarget.Latest)
    .statements.filter((node) => node.moduleSpecifier)
    .map(({ moduleSpecifier: { text }, importClause, isTypeOnly }) => ({
      file,
      from: folderOf(file),
      target: text[0] === '.' ? posix.join(file, '..', text).replace(/\.js$/, '.ts') : text,
      isOurs: text[0] === '.',
      isType: isTypeOnly || importClause?.isTypeOnly,
    })),
);

const list = (found) => found.map(({ file, target }) => `${file} imports ${target}`);

test('every file is in a folder that has a job', () => {
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((file) => !folderOf(file))).toEqual([]);
});

test('each folder imports only what it may', () => {
  const wrong = imports.filter(({ file, from, target, isOurs, isType }) => {
    const allowed = [from, ...mayImport[from]];
    // Types and `.css.ts` files are gone after the build, so they may read the whole table.
    const isBuildTime = isType || file.endsWith('.css.ts');
    if (isBuildTime && allowed.includes('sprinkles')) allowed.push('sprinkles/table');
    if (isType && allowed.includes('sprinkles/class-names.ts')) allowed.push('sprinkles/types.ts');
    // The config's type names every component.
    if (isType && [file, target].includes('compiler/restyle/config-types.ts')) return false;
    if (isType && from === 'brand' && target === 'components/theme/token-variables.ts') return false;
    return isOurs && !allowed.includes(folderOf(target)) && !allowed.includes(target);
  });
  expect(list(wrong)).toEqual([]);
});

test('only widgets import Ariakit, and only the compiler imports Node', () => {
  const wrong = imports.filter(
    ({ from, target }) =>
      (target.startsWith('@ariakit/') && from !== 'widgets') ||
      (target.startsWith('node:') && !from.startsWith('compiler/')),
  );
  expect(list(wrong)).toEqual([]);
});

test('no file imports itself through others, not even for a type', () => {
  const withoutEnding = (file) => file.replace(/\.tsx?$/, '');
  const targetsOf = (name) =>
    imports
      .filter(({ file, isOurs }) => isOurs && withoutEnding(file) === name)
      .map(({ target }) => withoutEnding(target));
  const circles: string[] = [];
  const done = new Set();
  function visit(name, path) {
    if (path.includes(name)) circles.push([...path.slice(path.indexOf(name)), name].join(' > '));
    else if (!done.has(name)) {
      for (const target of targetsOf(name)) visit(target, [...path, name]);
      done.add(name);
    }
  }
  for (const file of files) visit(withoutEnding(file), []);
  expect(circles).toEqual([]);
});

test('components and widgets keep what they share in a folder', () => {
  expect(files.filter((file) => /^(components|widgets)\/[^/]+$/.test(file))).toEqual([]);
});
