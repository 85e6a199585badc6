// For a token whose type and groups do not tell its scale: the words inside its keys, and then its value.
import { scales, type Scale } from '../../../tokens/scales.js';
import type { RawToken } from '../formats/source.js';
import { isObject } from '../json.js';
import { isColor } from '../values/color.js';
import { plainText } from '../values/numbers.js';
import { groupNames, scaleNamedAt } from './group-names.js';
import { lengthScales, scaleOfScopes, simplify } from './types.js';

export interface Inference {
  scale: Scale;
  /** For a flat key such as `corner-radius-100`, the name that is left after the scale's words. */
  rest?: string;
}

const wordPattern = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu;
const wordsIn = (key: string): string[] => key.match(wordPattern) ?? [];

/** The innermost word that names a scale. `size` says least, unless it is the size of text. */
function byWords(words: string[], candidates: Scale[]): Scale | undefined {
  const isText = (word: string): boolean => /^(fonts?|text|type|typography|heading)$/i.test(word);
  const isOfText = (index: number): boolean =>
    /^(size|scale)s?$/i.test(words[index]!) && words.slice(0, index + 2).some(isText);
  const named = [...words.keys()].toReversed().flatMap((index): Scale | [] => {
    const scale = scaleNamedAt(words, index, candidates);
    return (scale ?? 'size') === 'size' && isOfText(index) && candidates.includes('fontSize')
      ? 'fontSize'
      : (scale ?? []);
  });
  const isMotion = words.some((word) => /^(motion|animation|transition|delay)s?$/i.test(word));
  const motion = isMotion ? candidates.find((scale) => scale === 'easing' || scale === 'duration') : undefined;
  return named.find((scale) => scale !== 'size') ?? named[0] ?? motion;
}

function hasKey(value: unknown, pattern: RegExp): boolean {
  return [value].flat().every((member) => isObject(member) && Object.keys(member).some((key) => pattern.test(key)));
}

/** The scale of a value that could be nothing else. */
function byValue(value: unknown, words: string[]): Scale | undefined {
  const text = typeof value === 'string' || (isObject(value) && 'unit' in value) ? plainText(value) : '';
  if (isColor(value)) return 'color';
  if (hasKey(value, /^font.?(famil|size)/i) || /^(\w+ )*[\d.]+\w+\/\S+ \S/.test(text)) return 'font';
  if (hasKey(value, /^(blur|offset.?x?|x)$/i) || /^(inset )?(-?[\d.]+(px|r?em)? ){2,4}(#|rgb|hsl|oklch)/.test(text))
    return 'shadow';
  if (/^[\d.]+m?s$/.test(text)) return 'duration';
  if (/^(cubic-bezier|steps)\(/.test(text)) return 'easing';
  const isFontName = Array.isArray(value) || /^['"\p{Lu}]|,/u.test(text);
  return isFontName && words.some((word) => /^(fonts?|stack)$/i.test(word)) ? 'fontFamily' : undefined;
}

function restOfKey([first = '', ...others]: string[], scale: Scale): string | undefined {
  // Style Dictionary's order.
  if (scale === 'fontSize' && first === 'size' && others.length > 1 && others[0] === 'font')
    return others.slice(1).join('.');
  const words = [...first.matchAll(wordPattern)];
  const length = [2, 1].find(
    (count) => words.length > count && groupNames[scale].test(simplify(words.slice(0, count).join(''))),
  );
  if (!length) return undefined;
  const rest = first.slice(words[length]!.index);
  const isCamel = /\p{Ll}$/u.test(first.slice(0, words[length]!.index));
  return [isCamel ? rest[0]!.toLowerCase() + rest.slice(1) : rest, ...others].join('.');
}

/** `suits` tells whether a scale takes the token's value. */
export function inferScale(
  token: RawToken,
  type: string | undefined,
  value: unknown,
  suits: (scale: Scale) => boolean,
): Inference | undefined {
  const kind = simplify(type ?? '').replace(/^custom/, '');
  if (kind.startsWith('paragraph')) return undefined;
  const words = [token.set.name, ...token.keys].flatMap(wordsIn);
  const certain = byValue(value, words);
  const isLength = kind === 'dimension';
  // A bare `100` would pass for a colour, and almost any object for a font.
  const possible = (certain ? [certain] : scales.filter((scale) => scale !== 'color' && scale !== 'font'))
    .filter((scale) => !isLength || scale === 'duration' || lengthScales.includes(scale))
    .filter(suits);
  const isCopy = (kind === 'string' || kind === 'text') && certain === 'color' && !/^#|\(/.test(plainText(value));
  if (!possible.length || isCopy) return undefined;

  const ofType = scaleNamedAt([kind], 0, possible);
  const isPlainLength = ofType === 'size' || (!type && /\d(px|r?em)$/.test(plainText(value)));
  const scale =
    (certain && possible[0]) ??
    (ofType === 'size' ? undefined : ofType) ??
    scaleOfScopes(token.scopes, possible) ??
    byWords(words, possible) ??
    (isPlainLength ? possible.find((one) => one === 'size') : undefined);
  const rest = scale && restOfKey(token.keys, scale);
  return scale && (rest ? { scale, rest } : { scale });
}
