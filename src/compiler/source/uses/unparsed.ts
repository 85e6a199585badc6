// Guesses the prop uses in files that were not parsed: MDX, templates, and scripts with syntax errors.
import { likelyConditions, type Pattern } from '../../../sprinkles/css/uses.js';
import { withPlainImports } from '../loads.js';
import { addInAnyForm, type PropUses } from './prop-uses.js';
import type { FileFindings, UnparsedText } from './file-findings.js';
import { keysInText, objectsUnderKeys, pairsInText } from './text-keys.js';
import { wordsPattern, type Words } from './words.js';
import type { Pair } from './written-conditions.js';

export interface Unparsed {
  has(word: string): boolean;
  /** Whether it is a key outside the value of an attribute. */
  hasLooseKey(word: string): boolean;
  hasExport(name: string): boolean;
  hasVariable(name: string): boolean;
  pairs: Pair[];
}

const attributeWithObject = /\b\w+=\{\s*\{[^{}]*\}\s*\}/g;
const attributeWithString = /(?<=\s)(\w+)="([^"\n{&]*)"/g;
/**
 * What counts as code in Markdown: a key, an attribute, or a word inside a component's tag or inside braces. The rest
 * is prose.
 */
const codeInMarkdown = /\w+(?=["']?[:=])|<[A-Z][^>]{0,2000}|\{[^{}]{0,2000}/g;

interface Reading {
  looseKeys: Set<string>;
  pairs: Pair[];
  objects: [key: string, object: string][];
  strings: [attribute: string, value: string][];
  /** The words that may be a prop whose value is not a string right beside it. */
  openNames: Set<string>;
}

const readings = new WeakMap<UnparsedText, Reading>();

function read(content: UnparsedText): Reading {
  if (!readings.has(content)) {
    const { text, place } = content;
    const loose = text.replace(attributeWithObject, '');
    const rest = text.replace(attributeWithString, '');
    const code = /\.mdx?$/.test(place.file) ? (rest.match(codeInMarkdown) ?? []).join(' ') : rest;
    readings.set(content, {
      looseKeys: new Set(keysInText(loose)),
      pairs: pairsInText(loose),
      objects: objectsUnderKeys(text),
      strings: [...text.matchAll(attributeWithString)].map(([, attribute = '', value = '']) => [attribute, value]),
      openNames: new Set(code.match(/\w+/g)),
    });
  }
  return readings.get(content)!;
}

function patternOf(id: string, files: readonly { words(): Words }[]): Pattern {
  return wordsPattern(
    id,
    files.map((file) => file.words()),
  );
}

/**
 * Adds their prop uses, and returns tests for the other words in them. With `isTight`, a prop's name in prose is
 * ignored.
 */
export function readUnparsed(
  all: readonly FileFindings[],
  watched: ReadonlySet<string>,
  propUses: PropUses,
  isTight: boolean,
): Unparsed {
  const unparsed = all.flatMap(({ content, words }) =>
    content.kind === 'words' ? { ...content, ...read(content), words } : [],
  );
  const code = unparsed.filter(({ isCode }) => isCode);
  const [inUnparsed, inCode] = [patternOf('words', unparsed), patternOf('code', code)];
  // Code may take a value from any other file, may compute a count, and may write a flag with no value.
  const others = code.length
    ? all.filter(({ content }) => content.kind !== 'package' && content.kind !== 'stylesheet')
    : [];
  const anywhere = patternOf('app', others);
  const forCode: Pattern = {
    id: 'app',
    fits: (name) => /^(-?\d{1,2}|true)$/.test(name) || anywhere.fits(name),
    mayBeBracketed: anywhere.mayBeBracketed,
  };

  for (const { place, isCode, words, openNames, strings, objects } of unparsed) {
    const names = isTight ? openNames : words().words;
    for (const prop of watched)
      if (names.has(prop)) addInAnyForm(propUses, { prop, place }, likelyConditions, isCode ? forCode : inUnparsed);
    for (const [prop, value] of strings) if (watched.has(prop)) propUses.add({ prop, value });
    for (const [prop, object] of objects)
      for (const condition of watched.has(prop) ? keysInText(object) : [])
        addInAnyForm(propUses, { prop, condition, place }, condition, isCode ? forCode : inUnparsed);
  }

  const texts = code.map(({ text }) => withPlainImports(text));
  const imported = patternOf(
    'imported',
    code.filter(({ text }) => text.includes('sheer-ui')),
  );
  const tags = new Set(texts.flatMap((text) => text.match(/(?<=<)[A-Z]\w*/g) ?? []));
  const hasNamespace = texts.some((text) => /(\*(\s*as\s+\w+)?\s+from|import\(|require\()\s*["']sheer-ui/.test(text));
  // Anything but `vars.scale.name` may reach any variable.
  const spreadsVars = texts.some((text) =>
    /\bvars\b(?!\??\.\w+(\??\.\w|\[["'\d]))/.test(text.replace(/\bimport\s*\{[^}]*\}/g, '')),
  );
  return {
    has: (word) => inUnparsed.fits(word),
    hasLooseKey: (word) => unparsed.some(({ looseKeys }) => looseKeys.has(word)),
    hasExport: (name) => hasNamespace || tags.has(name) || imported.fits(name),
    hasVariable: (name) => spreadsVars || (inCode.fits('vars') && anywhere.fits(name)),
    pairs: unparsed.flatMap(({ pairs }) => pairs),
  };
}
