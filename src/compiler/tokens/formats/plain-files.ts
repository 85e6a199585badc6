// Token files with nothing to order them: DTCG without a resolver, Style Dictionary, Figma's export.
import { basename, dirname, relative, sep } from 'node:path';
import { BuildError, describe } from '../build-error.js';
import { fileLabel } from '../files/documents.js';
import { isYamlOrJson5 } from '../files/optional-files.js';
import { asObject, type JsonObject } from '../json.js';
import { modeAxis, readContext, readContexts, weightOf, whereNamed, type Context } from './contexts.js';
import { mergeOverlapping } from './overlaps.js';
import { isSameValue, type Axis, type RawSet, type RawToken, type Reading, type Source } from './source.js';

interface File extends Context {
  set: RawSet;
  /** Its path below the folder that all the files share, without the ending. */
  id: string;
  isFigma: boolean;
  /** The theme that its name suggests. It applies only in that theme if it conflicts with an earlier file. */
  offered: string;
  /** What tells it from a later file that is another choice for its tokens. */
  alternative?: string;
  /** The earlier files that it conflicts with. */
  conflicting: Set<File>;
}

function commonFolder(files: string[]): string {
  let folder = dirname(files[0]!);
  while (folder !== dirname(folder) && !files.every((file) => file.startsWith(folder + sep))) folder = dirname(folder);
  return folder;
}

/** What each file says of its mode and theme: by Figma's name for them, by its own name or by its folder's. */
function describeFiles(documents: Map<RawSet, JsonObject>): File[] {
  const sets = [...documents.keys()];
  const root = commonFolder(sets.map(({ file }) => file));
  const figmaNames = sets.map((set) => asObject(documents.get(set)?.$extensions)['com.figma.modeName']);
  const isFigma = (name: unknown): name is string => typeof name === 'string';
  const byFigma = readContexts(figmaNames.filter(isFigma));
  const byName = readContexts(
    sets.map(({ file }) => fileLabel(file)),
    false,
  );

  return sets.map((set, index) => {
    const figma = byFigma.find(({ label }) => label === figmaNames[index]);
    const folder = readContext(basename(dirname(set.file)));
    const own = byName[index]!;
    const context = figma ?? (own.mode ? own : { ...own, mode: folder.theme ? undefined : folder.mode, theme: '' });
    const id = [...relative(root, dirname(set.file)).split(sep), own.label].filter(Boolean).join('/');
    set.name = id;
    return { ...context, set, id, isFigma: Boolean(figma), offered: context.theme, conflicting: new Set() };
  });
}

/** The words of a file's path that another's lacks, such as `acme` in `brands/acme/color`. */
function differenceOf(file: File, other: File): string {
  const pieces = ({ id }: File): string[] => id.split(/(?=[/._ -])/);
  const plain = (piece = ''): string => piece.replace(/^[/._ -]/, '');
  const [own, others] = [pieces(file), pieces(other)];
  while (own.length && plain(own[0]) === plain(others[0])) [own, others].forEach((list) => list.shift());
  while (own.length && plain(own.at(-1)) === plain(others.at(-1))) [own, others].forEach((list) => list.pop());
  return readContext(plain(own.join('')).replaceAll('/', '-')).theme;
}

/** Whether two files that disagree are choices: they have the very same tokens, or their paths speak of choices. */
function areAlternatives(first: File, second: File): boolean {
  const [a, b] = [first.set.tokens, second.set.tokens];
  const saysSo = /(^|[/._ -])(theme|brand|mode|density|contrast|compact|mobile|tablet)/i;
  const folder = basename(commonFolder([first.set.file, second.set.file]));
  return (
    (a.size > 1 && a.size === b.size && [...a.keys()].every((path) => b.has(path))) ||
    saysSo.test(`${folder}/${second.id}`)
  );
}

function definedTwice(first: File, second: File, token: RawToken): BuildError {
  return new BuildError(
    token,
    `${describe({ file: first.set.file })} gives this token another value.`,
    `Rename one, or say in the config which wins, the weakest first: sets: ${JSON.stringify([first.id, second.id])}`,
  );
}

/**
 * A name makes a theme only where its file conflicts with an earlier one. Figma also names the mode of a collection
 * that has just one, and a file may be called `colors.dark.json`.
 */
function findThemes(files: File[], { chosenSets }: Reading): Map<string, BuildError> {
  const faults = new Map<string, BuildError>();
  const definedBy = new Map<string, File>();
  const keyOf = (theme: string, mode: string | undefined, path: string): string => `${theme}\n${mode}\n${path}`;
  const isChosen = ({ id }: File): boolean => chosenSets.includes(id);

  for (const file of files) {
    const { mode, set } = file;
    for (const path of set.tokens.keys()) {
      const conflict =
        definedBy.get(keyOf('', mode, path)) ?? (mode ? undefined : definedBy.get(keyOf('', 'light', path)));
      if (conflict && conflict.offered !== file.offered && file.offered) file.conflicting.add(conflict);
    }
    if (!file.conflicting.size) file.theme = '';

    const disputes = (): [RawToken, File][] =>
      [...set.tokens.values()].flatMap((token) => {
        const conflict = definedBy.get(keyOf(file.theme, mode, token.path));
        return conflict &&
          !isChosen(conflict) &&
          !isChosen(file) &&
          !isSameValue(conflict.set.tokens.get(token.path)!, token)
          ? [[token, conflict]]
          : [];
      });
    const conflict = file.theme ? undefined : disputes()[0]?.[1];
    if (conflict && differenceOf(file, conflict) && areAlternatives(conflict, file)) {
      file.theme = file.offered = differenceOf(file, conflict);
      file.conflicting.add(conflict);
      conflict.alternative ??= differenceOf(conflict, file);
    }
    for (const [token, first] of disputes()) faults.set(token.path, definedTwice(first, file, token));
    for (const path of set.tokens.keys()) definedBy.set(keyOf(file.theme, mode, path), file);
  }
  return faults;
}

/**
 * Files that conflict over the same tokens are one axis. So are those that name one theme, unless Figma keeps them in
 * two collections.
 */
function findAxes(files: File[]): Map<File, Axis> {
  const themed = files.filter(({ theme }) => theme);
  const marksOf = (file: File): string[] => [
    ...[...file.set.tokens.keys()].filter((path) => [...file.conflicting].some(({ set }) => set.tokens.has(path))),
    `\n${file.theme} ${file.isFigma ? dirname(file.set.file) : ''}`,
  ];
  const axes = new Map<File, Axis>();
  for (const members of mergeOverlapping(themed, marksOf)) {
    const conflicting = members.flatMap((file) => [...file.conflicting]);
    const first =
      conflicting
        .map((conflict) => conflict.alternative ?? conflict.offered)
        .find((name) => !members.some(({ theme }) => theme === name)) ?? '';
    const folder = commonFolder([...members, ...conflicting].map(({ set }) => set.file));
    const name = folder === commonFolder(files.map(({ set }) => set.file)) ? 'theme' : basename(folder);
    const axis = {
      name,
      options: [...new Set([first, ...members.map(({ theme }) => theme)])],
      isGuess: !isBaseName(first),
    };
    for (const file of members) axes.set(file, axis);
  }
  return axes;
}

const isBaseName = (name: string): boolean => /^(base(line)?|mode 1)?$/i.test(name);

export function readPlainFiles(documents: Map<RawSet, JsonObject>, reading: Reading): Source {
  const files = describeFiles(documents);
  // Of the files that may be the default, those that say so come first, and then JSON.
  const priority = ({ theme, id }: File): number =>
    Number(isBaseName(theme)) * 2 + Number(!theme && /(^|[/._ -])(default|base)([/._ -]|$)/i.test(id));
  const isDraft = ({ set }: File): number => Number(isYamlOrJson5(set.file));
  const faults = findThemes(
    files.toSorted((a, b) => priority(b) - priority(a) || isDraft(a) - isDraft(b)),
    reading,
  );
  const axes = findAxes(files);
  const rank = ({ id }: File): number => reading.chosenSets.indexOf(id);
  const ordered = files.toSorted((a, b) => weightOf(a) - weightOf(b) || rank(a) - rank(b));
  return {
    format: 'token files',
    files: files.map(({ set }) => set.file),
    axes: [...new Set(axes.values())],
    sets: ordered.map(({ set }) => set),
    layers: ordered.map((file) => ({ set: file.set, when: [whereNamed(axes.get(file) ?? modeAxis, file)] })),
    faults,
  };
}
