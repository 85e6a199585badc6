// A file that cannot be parsed is read as a set of words. That works for any language, and can only keep too many
// rules, never too few.
import type { Pattern } from '../../../sprinkles/css/uses.js';
import { memoize } from '../../support/memoize.js';

export interface Words {
  words: Set<string>;
  /** Text beside an interpolation, such as `gray.` in `gray.${shade}`. */
  fragments: Set<string>;
  hasBrackets: boolean;
}

/** The names of container conditions start with `@`. */
const wordPattern = /@?[\p{L}\p{M}\p{N}]+/gu;

const fragmentPattern =
  /(?<=["'`}])[\p{L}\p{N}._/-]{1,80}(?=\$\{|["']\s*\+)|(?<=\$\{[^}\n]{0,80}\}|\+\s{0,9}["'])[\p{L}\p{N}._/-]+/gu;

function unescape(text: string): string {
  const decoded = text.replace(/\\u([\da-f]{4})|\\x([\da-f]{2})/gi, (_, long?: string, short?: string) =>
    String.fromCharCode(parseInt(long ?? short ?? '', 16)),
  );
  return decoded.normalize('NFC');
}

export function readWords(source: string): Words {
  const text = unescape(source);
  const words = new Set(text.match(wordPattern));
  for (const word of words) if (word[0] === '@') words.add(word.slice(1));
  const hasGaps = /\$\{|["']\s*\+|\+\s*["']/.test(text);
  return { words, fragments: new Set(hasGaps ? text.match(fragmentPattern) : []), hasBrackets: /["'`]\[/.test(text) };
}

/** The names that the words of these texts can make. */
export function wordsPattern(id: string, texts: readonly Words[]): Pattern {
  const hasWord = memoize((word) => texts.some(({ words }) => words.has(word)));
  const fragments = new Set(texts.flatMap((text) => [...text.fragments]));
  // Each word on its own, so that a name is found where its parts are in different lists.
  const isWritten = (name: string): boolean => (name.match(wordPattern) ?? []).every(hasWord);
  // An interpolation is filled with a word from elsewhere in the source, or with a computed number.
  const fills = (rest: string): boolean => /^[\d.]+$/.test(rest) || isWritten(rest);
  function isMade(name: string): boolean {
    for (let at = 1; at < name.length; at++) {
      const [start, end] = [name.slice(0, at), name.slice(at)];
      if ((fragments.has(start) && fills(end)) || (fragments.has(end) && fills(start))) return true;
    }
    return false;
  }
  const fits = memoize((name) => isWritten(name) || isMade(name));
  return { id, fits, mayBeBracketed: texts.some(({ hasBrackets }) => hasBrackets) };
}
