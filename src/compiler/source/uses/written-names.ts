// Finds Sheer's class names, CSS variables and attributes where they are written out, in any kind of file.
import { scales, type Scale } from '../../../tokens/scales.js';
import { themeAttribute } from '../../../tokens/modes.js';
import { variableName } from '../../../tokens/names.js';

export interface WrittenNames {
  /** Class names, as in a compiled library. One that ends in `*` has an unknown end. */
  classes: string[];
  /** CSS variables, with the same `*`. */
  variables: string[];
  /** Strings that may be a colour with an opacity, such as `accent/50`. */
  translucentColors: string[];
  /** Whether it may set the attribute that chooses a theme. */
  setsTheme: boolean;
}

/** The start of an interpolation in JavaScript, Sass or Less, or of a concatenation. */
const gap = /^([$#@]?\{|["'`]\s*(\+|\.concat))/;

function namesIn(text: string, pattern: RegExp): string[] {
  const names = [...text.matchAll(pattern)].map(({ 0: name, index }) => {
    const after = text.slice(index + name.length, index + name.length + 40);
    const isCut = /[-_]$/.test(name) && !/-_{1,2}$|__[\da-f]+_$/.test(name);
    return isCut || gap.test(after) ? `${name}*` : name;
  });
  return [...new Set(names)];
}

const themeSetter = new RegExp(`${themeAttribute}|\\bsheerTheme\\b`);

/** In quotes, or as YAML writes a value. */
const translucent = /(?<=["'`]|[:-] )[\p{L}\p{N}][\p{L}\p{N} ._/-]{0,80}\/\d{1,3}(?=["'`]|\r?$)/gmu;

export function findWrittenNames(text: string): WrittenNames {
  return {
    classes: text.includes('sh-') ? namesIn(text, /(?<![\w-])sh-[\w-]+/g) : [],
    variables: text.includes('--sheer') ? namesIn(text, /--sheer[\w-]*/g) : [],
    translucentColors: text.match(translucent) ?? [],
    setsTheme: themeSetter.test(text),
  };
}

/** A test of whether a token's variable is among these names. */
export function variableTest(names: ReadonlySet<string>): (scale: Scale, name: string) => boolean {
  // `--sheer` alone, in a string, is the start of a name too.
  const isWhole = (name: string): boolean => scales.some((scale) => name.startsWith(`--sheer-${scale}-`));
  const starts = [...names].flatMap((name) => (name.endsWith('*') ? name.slice(0, -1) : isWhole(name) ? [] : name));
  return (scale, name) => {
    const variable = variableName(scale, name);
    return names.has(variable) || starts.some((start) => variable.startsWith(start));
  };
}
