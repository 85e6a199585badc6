import { variable } from '../../../tokens/names.js';
import { isObject } from '../json.js';
import { formatNumber } from './arithmetic.js';
import { readParts, unusable, type Conversion, type Converter } from './conversion.js';
import { asLength, length, numeric, plainText } from './numbers.js';

export const fontParts = ['fontFamily', 'fontSize', 'fontWeight', 'lineHeight', 'letterSpacing'] as const;

export type FontPart = (typeof fontParts)[number];

const weights = new Map(
  [
    'thin hairline',
    'extralight ultralight',
    'light',
    'normal regular book roman',
    'medium',
    'semibold demibold demi',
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

// Figma names a face by its weight, its slant and its width together: "Condensed Bold Italic".
const slant = /italic|oblique/i;
const width = /(?:(semi|extra|ultra)[\s_-]?)?(condensed|expanded)/i;

function weightOfFace(value: unknown): string {
  const name = plainText(value).replace(slant, '').replace(width, '').trim();
  const weight = weights.get(name.toLowerCase().replace(/[\s_-]/g, '')) ?? (/^\d+$/.test(name) ? name : value);
  return numeric(weight, 'a font weight', (amount, unit) =>
    !unit && amount >= 1 && amount <= 1000 ? `${amount}` : undefined,
  );
}

function slantOfFace(value: unknown): string {
  return slant.test(plainText(value)) ? 'italic' : '';
}

function widthOfFace(value: unknown): string {
  return width.exec(plainText(value).toLowerCase())?.slice(1).filter(Boolean).join('-') ?? '';
}

export function fontWeight(value: unknown, conversion: Conversion): string {
  if (slantOfFace(value) || widthOfFace(value)) conversion.drop('the slant or width in the name of a weight');
  return weightOfFace(value);
}

export function lineHeight(value: unknown): string {
  if (/^(auto|normal)$/i.test(plainText(value))) return 'normal';
  // No line is four times its text or under four pixels, so the number tells which is meant.
  return numeric(value, 'a line height', (amount, unit) =>
    unit === '%' ? formatNumber(amount / 100) : !unit && amount <= 4 ? formatNumber(amount) : asLength(amount, unit),
  );
}

export function letterSpacing(value: unknown): string {
  if (value === 'normal') return '0em';
  return numeric(value, 'a letter spacing', (amount, unit) =>
    unit === '%' ? `${formatNumber(amount / 100)}em` : asLength(amount, unit),
  );
}

export function fontFamily(value: unknown): string {
  // A colour, a length or an alias that leads nowhere would otherwise pass as a name in quotes.
  const isName = (name: unknown): boolean =>
    typeof name === 'string' && !/^\s*($|[#$]|[\d.]+(px|r?em|m?s|%)$|(rgb|hsl)a?\()/.test(name);
  if (![value].flat().every(isName)) throw unusable(value, 'a font family');
  const names = plainText(value).match(/(?:\s*var\((?:[^()]|\([^()]*\))*\)|"[^"]*"|(?<=^|,)\s*'[^']*'|[^,])+/g) ?? [];
  const quoted = (name: string): string => (/^(-?[a-z][\w-]*|".*"|'.*'|var\(.*\))$/i.test(name) ? name : `"${name}"`);
  return names.map((name) => quoted(name.trim())).join(', ');
}

const partNames = {
  fontFamily: /^(font)?famil(y|ies)$/,
  fontSize: /^(font)?sizes?$/,
  fontWeight: /^(font)?weights?$/,
  lineHeight: /^lineheights?$/,
  letterSpacing: /^(letterspacings?|tracking)$/,
  fontStyle: /^(font)?style$/,
  fontStretch: /^font(stretch|width)$/,
};

type Parts = Partial<Record<keyof typeof partNames, unknown>>;

const shorthand = /^(.*?)((?<![^\s])[\d.]+(?:[a-z]+|%)|(?:calc|clamp)\(.*?\))(?:\s*\/\s*(\S+))?\s+(\S.*)$/;

function partsOf(value: unknown, conversion: Conversion): Parts {
  if (isObject(value)) {
    const parts = readParts(value, partNames, conversion);
    // With no weight beside it, a style is Figma's name for the whole face.
    const face = weights.has(
      plainText(parts.fontStyle)
        .toLowerCase()
        .replace(slant, '')
        .replace(/[\s_-]/g, ''),
    );
    if (Object.keys(parts).length) return face ? { fontWeight: parts.fontStyle, ...parts } : parts;
  }
  const [, face = '', fontSize, line, family] = (typeof value === 'string' && shorthand.exec(value.trim())) || [];
  if (!fontSize) throw unusable(value, 'a typography value');
  return { fontWeight: face.replaceAll('normal', '').trim() || 400, fontSize, lineHeight: line, fontFamily: family };
}

function partConverter(name: FontPart, convert: Converter, fallback: string): Converter {
  return (value, conversion) => {
    const part = partsOf(value, conversion)[name];
    return part === undefined ? fallback : conversion.part(part, convert);
  };
}

/** Each takes a whole typography value, and gives one of its parts. */
export const fontPartConverters: Record<FontPart, Converter> = {
  fontFamily: partConverter('fontFamily', fontFamily, variable('fontFamily', 'body')),
  fontSize: partConverter('fontSize', length, variable('fontSize', 'medium')),
  fontWeight: partConverter('fontWeight', weightOfFace, '400'),
  lineHeight: partConverter('lineHeight', lineHeight, 'normal'),
  letterSpacing: partConverter('letterSpacing', letterSpacing, '0em'),
};

export function font(value: unknown, conversion: Conversion): string {
  const { fontWeight: face = 400, fontStyle = 'normal', fontStretch = 'normal' } = partsOf(value, conversion);
  const part = (name: FontPart): string => fontPartConverters[name](value, conversion);
  const said = (own: unknown, convert: Converter): string =>
    conversion.part(own, convert) || conversion.part(face, convert);
  return [
    said(fontStyle, slantOfFace),
    part('fontWeight'),
    said(fontStretch, widthOfFace),
    `${part('fontSize')}/${part('lineHeight')}`,
    part('fontFamily'),
  ]
    .filter(Boolean)
    .join(' ');
}
