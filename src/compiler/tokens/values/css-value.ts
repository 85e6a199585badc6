// Turns a resolved value, in any of the forms that files use, into the CSS for its scale.
import { staysInDeclaration } from '../../../tokens/guard.js';
import { variable } from '../../../tokens/names.js';
import type { Scale } from '../../../tokens/scales.js';
import { BuildError, show, UnusableValue, type Place } from '../build-error.js';
import { isObject, type JsonObject } from '../json.js';
import { calculate, formatNumber } from './arithmetic.js';
import { colorToCss } from './color.js';

export const fontParts = ['fontFamily', 'fontSize', 'fontWeight', 'lineHeight', 'letterSpacing'] as const;

export interface CssValue {
  css: string;
  /** The parts of a `font`. */
  parts?: Record<(typeof fontParts)[number], string>;
}

const weights = new Map(
  [
    'thin hairline',
    'extralight ultralight',
    'light',
    'normal regular book roman',
    'medium',
    'semibold demibold',
    'bold',
    'extrabold ultrabold',
    'black heavy',
  ]
    .flatMap((names, index) => names.split(' ').map((name): [string, number] => [name, (index + 1) * 100]))
    .concat([
      ['extrablack', 950],
      ['ultrablack', 950],
      ['', 400],
    ]),
);

const cssFunction = /^(var|calc|clamp|min|max|env)\(/;
const units = /^(px|r?em|r?lh|r?ch|ex|%|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|pt|pc|in|cm|mm)$/;

/** A value as it reads inside other text. */
export function plainText(value: unknown): string {
  if (Array.isArray(value)) return value.map(plainText).join(', ');
  if (!isObject(value)) return String(value).trim();
  if ('unit' in value) return `${plainText(value.value)}${plainText(value.unit)}`;
  try {
    return colorToCss(value);
  } catch {
    return 'a composite value';
  }
}

/** Reads numbers, and has `write` spell each. CSS functions pass as they are. */
function numeric(
  value: unknown,
  what: string,
  write: (amount: number, unit: string) => string | undefined,
  most = 1,
): string {
  const text = plainText(value);
  const parts = calculate(text)?.split(' ');
  if (!parts && cssFunction.test(text)) return text;
  const written = parts?.map((part) => write(parseFloat(part), part.replace(/^-?[\d.]+/, '').toLowerCase()));
  if (!written?.every(Boolean) || written.length > most) throw new UnusableValue(`${show(value)} is not ${what}`);
  return written.join(' ');
}

function asLength(amount: number, unit: string): string | undefined {
  // Android's units are CSS pixels.
  const css = /^(dp|sp)?$/.test(unit) ? 'px' : unit;
  return units.test(css) ? formatNumber(amount) + css : undefined;
}

function length(value: unknown, most = 1): string {
  return numeric(value, 'a length', asLength, most);
}

function lineHeight(value: unknown): string {
  if (/^(auto|normal)$/i.test(plainText(value))) return 'normal';
  // No line is four times its text or under four pixels, so the number tells which is meant.
  return numeric(value, 'a line height', (amount, unit) =>
    unit === '%' ? formatNumber(amount / 100) : !unit && amount <= 4 ? formatNumber(amount) : asLength(amount, unit),
  );
}

function letterSpacing(value: unknown): string {
  if (value === 'normal') return '0em';
  return numeric(value, 'a letter spacing', (amount, unit) =>
    unit === '%' ? `${formatNumber(amount / 100)}em` : asLength(amount, unit),
  );
}

function fontWeight(value: unknown): string {
  const named = weights.get(
    plainText(value)
      .toLowerCase()
      .replace(/italic|oblique|[\s_-]/g, ''),
  );
  return numeric(named ?? value, 'a font weight', (amount, unit) =>
    !unit && amount >= 1 && amount <= 1000 ? `${amount}` : undefined,
  );
}

function fontFamily(value: unknown): string {
  if (![value].flat().every((name) => typeof name === 'string' && name.trim()))
    throw new UnusableValue(`${show(value)} is not a font family`);
  const names = plainText(value).match(/(?:"[^"]*"|(?<=^|,)\s*'[^']*'|[^,])+/g) ?? [];
  const quoted = (name: string): string => (/^(-?[a-z][\w-]*|".*"|'.*'|var\(.*\))$/i.test(name) ? name : `"${name}"`);
  return names.map((name) => quoted(name.trim())).join(', ');
}

function shadow(value: unknown): string {
  if (Array.isArray(value) && value.length) return value.map(shadow).join(', ');
  if (typeof value === 'string') return value.trim();
  if (!isObject(value)) throw new UnusableValue(`${show(value)} is not a shadow`);
  const { offsetX = value.x, offsetY = value.y, blur, spread, color, inset } = value;
  const isInner = inset === true || (value.type ?? value.$type) === 'innerShadow';
  return [
    ...(isInner ? ['inset'] : []),
    ...[offsetX, offsetY, blur, spread].map((part) => length(part || 0)),
    colorToCss(color),
  ].join(' ');
}

function font(value: JsonObject): CssValue {
  // Tokens Studio writes an unset part as empty text.
  const part = (name: (typeof fontParts)[number], fallback: string): string =>
    (value[name] ?? '') === '' ? fallback : converters[name](value[name]);
  const parts = {
    fontFamily: part('fontFamily', variable('fontFamily', 'body')),
    fontSize: part('fontSize', variable('fontSize', 'medium')),
    fontWeight: part('fontWeight', '400'),
    lineHeight: part('lineHeight', 'normal'),
    letterSpacing: part('letterSpacing', '0em'),
  };
  const style = /italic|oblique/i.test(plainText([value.fontWeight, value.fontStyle])) ? 'italic ' : '';
  return { css: `${style}${parts.fontWeight} ${parts.fontSize}/${parts.lineHeight} ${parts.fontFamily}`, parts };
}

const converters: Record<Exclude<Scale, 'font'>, (value: unknown) => string> = {
  space: (value) => length(value, 4),
  size: (value) => (/^(auto|(min|max|fit)-content)$/.test(plainText(value)) ? plainText(value) : length(value)),
  color: colorToCss,
  radius: (value) => length(value, 4),
  borderWidth: (value) => length(value, 4),
  shadow,
  fontFamily,
  fontSize: (value) => length(value),
  fontWeight,
  lineHeight,
  letterSpacing,
  zIndex: (value) =>
    numeric(value, 'a whole number', (amount, unit) => (!unit && Number.isInteger(amount) ? `${amount}` : undefined)),
  // Figma counts opacity to 100.
  opacity: (value) =>
    numeric(value, 'an opacity', (amount, unit) =>
      /^%?$/.test(unit) ? formatNumber(unit || amount > 1 ? amount / 100 : amount) : undefined,
    ),
  duration: (value) =>
    numeric(value, 'a duration', (amount, unit) =>
      /^(m?s)?$/.test(unit) ? formatNumber(amount) + (unit || 'ms') : undefined,
    ),
  easing: (value) => (Array.isArray(value) ? `cubic-bezier(${plainText(value)})` : plainText(value)),
};

function textsIn(value: unknown): string[] {
  if (typeof value === 'object' && value) return Object.values(value).flatMap(textsIn);
  return typeof value === 'string' && value.trim() ? [value] : [];
}

/** Throws `UnusableValue` for a value that does not suit the scale, and `BuildError` for one that is unsafe. */
export function toCss(scale: Scale, value: unknown, place: Place): CssValue {
  const check = (text: string): void => {
    if (staysInDeclaration(text) && !/[\n\r\f]/.test(text)) return;
    const mend = 'Close every quote and bracket, and remove any ";", "{", "}", "!", backslash or comment.';
    throw new BuildError(place, `the value ${show(text)} could escape its CSS declaration.`, mend);
  };
  // Checked before too, so that unsafe text is an error and not merely unusable. An apostrophe
  // within a word is a font's name, which gets quotes.
  for (const text of textsIn(value)) check(text.replace(/\s+/g, ' ').replace(/(?<=\w)'(?=\w)/g, ''));
  if (!textsIn(value).length && typeof value === 'string') throw new UnusableValue('its value is empty');
  if (scale === 'font' && !isObject(value)) throw new UnusableValue(`${show(value)} is not a typography value`);

  const result = scale === 'font' ? font(value as JsonObject) : { css: converters[scale](value).replace(/\s+/g, ' ') };
  check(result.css);
  return result;
}
