// Tells the formats apart, and accounts for every file.
import { dirname, sep } from 'node:path';
import { BuildError, describe } from '../build-error.js';
import { InvalidSyntax } from '../files/data-builder.js';
import { listFiles } from '../files/list-files.js';
import { isYamlOrJson5 } from '../files/optional-files.js';
import { readText } from '../files/text.js';
import { asObject, type JsonObject } from '../json.js';
import { readStylesheets } from './css/read-stylesheets.js';
import { collectionList, readFigmaCollections } from './figma-collections.js';
import { isFigmaVariables, readFigmaVariables } from './figma-variables.js';
import { readPlainFiles } from './plain-files.js';
import { isResolver, readResolver } from './resolver.js';
import { isSameValue, type RawSet, type Reading, type Source } from './source.js';
import { addSizeUnits } from './style-dictionary.js';
import { addTokenModes } from './token-modes.js';
import { flattenTokens, noTokens } from './token-tree.js';
import { holdsSets, isStudioIndex, readStudioFile, readStudioFolder } from './tokens-studio.js';

const isYaml = (file: string): boolean => /\.ya?ml$/i.test(file);

/** Whether a set has a token that the others have too, and with a value that none of them gives. */
function contests({ tokens }: RawSet, others: RawSet[]): boolean {
  return [...tokens.values()].some((token) => {
    const competing = others.flatMap((set) => set.tokens.get(token.path) ?? []);
    return competing.length > 0 && !competing.some((competitor) => isSameValue(competitor, token));
  });
}

function noneInFile(file: string, json: JsonObject): BuildError {
  if (json.error === undefined || typeof json.status !== 'number') return noTokens(file);
  const cause = `this is a response of Figma's API with the status ${json.status} and no values.`;
  return new BuildError({ file }, cause, 'Save the response of /v1/files/<key>/variables/local.');
}

export function readSources(patterns: readonly string[], root: string, reading: Reading): Source[] {
  const { read, notes } = reading;
  const { files, named, stylesheets, spareStylesheets, others } = listFiles(patterns, root);
  const skip = (file: string, reason: string): void => void notes.unreadFiles.push({ file, reason });

  const left = new Map<string, JsonObject>();
  for (const [file, reason] of reading.passedOver) skip(file, reason);
  for (const file of files.filter((one) => !reading.passedOver.has(one))) {
    try {
      left.set(file, asObject(read(file)));
    } catch (error) {
      // A folder's YAML may be any tool's. It is an error only if it looks like tokens.
      if (
        !(error instanceof InvalidSyntax) ||
        !isYaml(file) ||
        named.has(file) ||
        /\$value|^\s*value\s*:/m.test(readText(file))
      )
        throw error;
      skip(file, 'no tokens in it');
    }
  }

  const sources: Source[] = [];
  function take(source: Source): void {
    if (!source.sets.some((set) => set.tokens.size)) throw noTokens(source.files[0]!);
    for (const file of source.files) left.delete(file);
    sources.push(addTokenModes(source, notes));
  }

  for (const [file, json] of left) if (isResolver(json)) take(readResolver(file, json, reading));
  const resolved = sources.flatMap(({ sets }) => sets);

  for (const file of left.keys()) {
    if (!isStudioIndex(file)) continue;
    const inside = [...left.keys()].filter((other) => other.startsWith(dirname(file) + sep));
    take(readStudioFolder(dirname(file), inside, reading));
    for (const other of inside) left.delete(other);
  }

  for (const file of left.keys()) {
    const collections = collectionList(read(file));
    if (collections) take(readFigmaCollections(file, collections));
  }
  const responses = new Map([...left].filter(([, json]) => isFigmaVariables(json)));
  if (responses.size) take(readFigmaVariables(responses, reading));

  for (const [file, json] of left)
    if ('$themes' in json || '$metadata' in json) take(readStudioFile(file, json, reading));

  const plain = new Map<RawSet, JsonObject>();
  const flat = new Map([...left].map(([file, json]) => [flattenTokens(file, json), json]));
  // A `type` alone is no sign of tokens: many other kinds of file have one.
  const hasTokens = ({ tokens, groups }: RawSet): boolean =>
    [...tokens.values()].some(({ value }) => value !== undefined) ||
    [...groups.values()].some(({ base }) => base?.startsWith('{'));
  const isOnlyFile = [...flat.keys()].filter(hasTokens).length + sources.length === 1;
  for (const [set, json] of flat) {
    const { file } = set;
    if (!hasTokens(set) && named.has(file)) throw noneInFile(file, json);
    if (!hasTokens(set)) skip(file, 'no tokens in it');
    else if (holdsSets(set, json, isOnlyFile)) take(readStudioFile(file, json, reading));
    else if (contests(set, resolved)) skip(file, 'not in the resolver, and at odds with the files that are');
    else plain.set(set, json);
  }

  // A folder often holds one set of tokens twice: as it is written, and as a build made it.
  for (const set of plain.keys()) {
    const stem = (file: string): string => file.replace(/\.\w+$/, '');
    const twin =
      isYamlOrJson5(set.file) &&
      [...plain.keys()].find((other) => other !== set && stem(other.file) === stem(set.file));
    if (!twin || !contests(set, [twin])) continue;
    skip(set.file, `${describe({ file: twin.file })} has its tokens too`);
    plain.delete(set);
  }

  if (plain.size) {
    addSizeUnits([...plain.keys()], notes);
    take(readPlainFiles(plain, reading));
  }
  const hasData = sources.length > 0;
  const sheets = hasData ? stylesheets : [...spareStylesheets, ...stylesheets];
  if (sheets.length) take(readStylesheets(sheets, reading));
  if (files.length && !sources.length) throw noneInFile(files[0]!, left.get(files[0]!) ?? {});

  const isUnread = (file: string): boolean => !sources.some((source) => source.files.includes(file));
  for (const file of hasData ? spareStylesheets.filter(isUnread) : [])
    skip(file, 'a stylesheet beside other token files is read only if the sources name it');
  for (const file of others.filter(isUnread)) skip(file, 'not JSON, JSON5, YAML or CSS');
  return sources;
}
