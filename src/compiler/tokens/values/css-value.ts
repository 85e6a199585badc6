// Turns a resolved value into the CSS for its scale.
import { staysInDeclaration } from '../../../tokens/guard.js';
import type { Scale } from '../../../tokens/scales.js';
import { BuildError, show, UnusableValue, type Place } from '../build-error.js';
import { textsIn } from '../json.js';
import { colorToCss } from './color.js';
import { createConversion, type Conversion, type Converter } from './conversion.js';
import { duration, easing } from './motion.js';
import { length, lengths, opacity, size, zIndex } from './numbers.js';
import { shadow } from './shadow.js';
import {
  font,
  fontFamily,
  fontPartConverters,
  fontParts,
  fontWeight,
  letterSpacing,
  lineHeight,
  type FontPart,
} from './typography.js';

export interface CssValue {
  css: string;
  /** The parts of a `font`. */
  parts?: Record<FontPart, string>;
}

export const converters: Record<Scale, Converter> = {
  space: lengths,
  size,
  color: colorToCss,
  radius: lengths,
  borderWidth: lengths,
  shadow,
  font,
  fontFamily,
  fontSize: length,
  fontWeight,
  lineHeight,
  letterSpacing,
  zIndex,
  opacity,
  duration,
  easing,
};

/** Whether a converter takes a value. */
export function fits(convert: Converter, value: unknown): boolean {
  try {
    convert(value, createConversion());
    return true;
  } catch (error) {
    if (error instanceof UnusableValue) return false;
    throw error;
  }
}

/** The result of `convert`, and of a font's parts too, with `apply` running each converter. */
export function withParts(convert: Converter, apply: (convert: Converter) => string): CssValue {
  const css = apply(convert);
  if (convert !== font) return { css };
  const parts = fontParts.map((name) => [name, apply(fontPartConverters[name])]);
  return { css, parts: Object.fromEntries(parts) as Record<FontPart, string> };
}

/** Whether text from a file can be written into a declaration. An apostrophe within a word is a font's name, which gets quotes. */
export function isSafe(text: string): boolean {
  return !text.trim() || staysInDeclaration(text.replace(/\s+/g, ' ').replace(/(?<=\w)'(?=\w)/g, ''));
}

function unsafe(text: string, place: Place): BuildError {
  const fix = 'Close every quote and bracket, and remove any ";", "{", "}", "!", backslash or comment.';
  return new BuildError(place, `the value ${show(text)} could escape its CSS declaration.`, fix);
}

/** Throws `UnusableValue` for a value that does not suit the converter, and `BuildError` for one that is unsafe. */
export function toCss(convert: Converter, value: unknown, place: Place, drop?: Conversion['drop']): CssValue {
  // Checked before too, so that unsafe text is an error and not merely unusable.
  for (const text of textsIn(value)) if (!isSafe(text)) throw unsafe(text, place);
  if (typeof value === 'string' && !value.trim()) throw new UnusableValue('its value is empty');

  return withParts(convert, (one) => {
    const css = one(value, createConversion(drop)).replace(/\s+/g, ' ');
    if (css && !staysInDeclaration(css)) throw unsafe(css, place);
    return css;
  });
}
