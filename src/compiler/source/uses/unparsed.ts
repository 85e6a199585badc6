// What the files that were not parsed may ask for: MDX and templates, and scripts with errors.
import { likelyConditions, type Pattern } from '../../../sprinkles/css/uses.js';
import { askInAnyForm, type Asks } from './asks.js';
import type { FileFindings } from './file-findings.js';
import { joinWords, wordsPattern } from './words.js';

export interface Unparsed {
  has(word: string): boolean;
  /** Whether it is a key outside the value of an attribute. */
  hasLooseKey(word: string): boolean;
  hasExport(name: string): boolean;
  hasVariable(name: string): boolean;
}

const attributeWithObject = /\b(\w+)=\{\s*(\{[^{}]*\})\s*\}/g;

const textOf = ({ content }: FileFindings): string => (content.kind === 'words' ? content.text : '');
const keysIn = (text: string): string[] => text.match(/(?<![\w@])@?\w+(?=["']?\s*:)/g) ?? [];

function patternOf(id: string, files: readonly FileFindings[]): Pattern {
  return wordsPattern(id, joinWords(files.map((file) => file.words())));
}

/** Adds their asks, and tells what else their words may mean. */
export function readUnparsed(all: readonly FileFindings[], watched: ReadonlySet<string>, asks: Asks): Unparsed {
  const unparsed = all.filter(({ content }) => content.kind === 'words');
  const code = unparsed.filter(({ content }) => content.kind === 'words' && content.isCode);
  const [inUnparsed, inCode] = [patternOf('words', unparsed), patternOf('code', code)];
  // Code may take a value from any other file, may compute a count, and may write a flag with no value.
  const others = code.length
    ? all.filter(({ content }) => content.kind !== 'package' && content.kind !== 'stylesheet')
    : [];
  const anywhere = patternOf('app', others);
  const forCode: Pattern = { ...anywhere, fits: (name) => /^(-?\d{1,2}|true)$/.test(name) || anywhere.fits(name) };

  for (const prop of watched) {
    if (inCode.fits(prop)) askInAnyForm(asks, { prop }, likelyConditions, forCode);
    else if (inUnparsed.fits(prop)) askInAnyForm(asks, { prop }, likelyConditions, inUnparsed);
  }

  const looseKeys = new Set(unparsed.flatMap((file) => keysIn(textOf(file).replace(attributeWithObject, ''))));
  for (const [, prop = '', object = ''] of unparsed.flatMap((file) => [
    ...textOf(file).matchAll(attributeWithObject),
  ])) {
    if (watched.has(prop))
      for (const condition of keysIn(object)) askInAnyForm(asks, { prop, condition }, condition, forCode);
  }

  const texts = code.map(textOf);
  const importers = code.filter((_, index) => texts[index]!.includes('sheer-ui'));
  const imported = patternOf('imported', importers);
  const tags = new Set(texts.flatMap((text) => text.match(/(?<=<)[A-Z]\w*/g) ?? []));
  const hasNamespace = texts.some((text) => /(\*(\s*as\s+\w+)?\s+from|import\(|require\()\s*["']sheer-ui/.test(text));
  // Anything but `vars.scale.name` may reach any variable.
  const spreadsVars = texts.some((text) =>
    /\bvars\b(?!\??\.\w+(\??\.\w|\[["'\d]))/.test(text.replace(/\bimport\s*\{[^}]*\}/g, '')),
  );
  return {
    has: (word) => inUnparsed.fits(word),
    hasLooseKey: (word) => looseKeys.has(word),
    hasExport: (name) => hasNamespace || tags.has(name) || imported.fits(name),
    hasVariable: (name) => spreadsVars || (inCode.fits('vars') && anywhere.fits(name)),
  };
}
