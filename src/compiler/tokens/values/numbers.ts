import { isObject } from '../json.js';
import { calculate, formatNumber } from './arithmetic.js';
import { colorToCss } from './color.js';
import { readParts, unusable, type Conversion } from './conversion.js';

const cssFunction = /^(var|calc|clamp|min|max|env)\(/;
const units = /^(px|r?em|r?lh|r?ch|ex|%|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|pt|pc|in|cm|mm)$/;

/** Figma's plugins spell their units out. */
export function shortUnit(unit: string): string {
  return unit.replace(/^pixels?$/i, 'px').replace(/^percent$/i, '%');
}

/** A value as it reads inside other text. */
export function plainText(value: unknown): string {
  if (Array.isArray(value)) return value.map(plainText).join(', ');
  if (!isObject(value)) return String(value).trim();
  if ('unit' in value) return plainText(value.value ?? '') + shortUnit(plainText(value.unit));
  try {
    return colorToCss(value);
  } catch {
    return 'a composite value';
  }
}

/** Reads numbers, and has `write` spell each. CSS functions pass as they are. */
export function numeric(
  value: unknown,
  what: string,
  write: (amount: number, unit: string) => string | undefined,
  most = 1,
): string {
  const text = plainText(value).replace(/(?<=\d) (?=(px|r?em|m?s|%)$)/, '');
  const parts = calculate(text)?.split(' ');
  if (!parts && cssFunction.test(text)) return text;
  const written = parts?.map((part) => write(parseFloat(part), part.replace(/^-?[\d.]+/, '').toLowerCase()));
  if (!written?.every(Boolean) || written.length > most) throw unusable(value, what);
  return written.join(' ');
}

export function asLength(amount: number, unit: string): string | undefined {
  // Android's units are CSS pixels.
  const css = /^(dp|sp)?$/.test(unit) ? 'px' : unit;
  return units.test(css) ? formatNumber(amount) + css : undefined;
}

export function length(value: unknown): string {
  return numeric(value, 'a length', asLength);
}

const sides = {
  first: /^top(left)?$/,
  second: /^(top)?right$/,
  third: /^bottom(right)?$/,
  fourth: /^(bottom)?left$/,
};

/** Up to four lengths, for the sides or the corners of a box. */
export function lengths(value: unknown, conversion: Conversion): string {
  if (!isObject(value) || 'unit' in value) return numeric(value, 'a length', asLength, 4);
  const { first, second, third, fourth } = readParts(value, sides, conversion);
  const parts = [first, second, third, fourth];
  if (parts.includes(undefined)) throw unusable(value, 'a length');
  return parts.map((part) => conversion.part(part, length)).join(' ');
}

export function size(value: unknown): string {
  return /^(auto|(min|max|fit)-content)$/.test(plainText(value)) ? plainText(value) : length(value);
}

export function zIndex(value: unknown): string {
  return numeric(value, 'a whole number', (amount, unit) =>
    !unit && Number.isInteger(amount) ? `${amount}` : undefined,
  );
}

/** Figma counts opacity to 100. */
export function opacity(value: unknown): string {
  return numeric(value, 'an opacity', (amount, unit) =>
    /^%?$/.test(unit) ? formatNumber(unit || amount > 1 ? amount / 100 : amount) : undefined,
  );
}
