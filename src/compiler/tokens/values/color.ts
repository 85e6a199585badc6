import { converter, formatCss, formatHex, formatHex8, interpolate, parse, type Color } from 'culori';
import { asArray, isObject, type JsonObject } from '../json.js';
import { limits } from '../limits.js';
import { calculate, formatNumber } from './arithmetic.js';
import { readParts, unusable, type Conversion } from './conversion.js';

/** Colour spaces with a CSS function of their own, and which of their components are percentages. */
const notations = new Map([
  ['hsl', [1, 2]],
  ['hwb', [1, 2]],
  ...['lab', 'lch', 'oklab', 'oklch'].map((name): [string, number[]] => [name, []]),
]);

/** An alpha from 0 to 1, given as such, as a percentage or as a count to 100. */
export function readAlpha(value: unknown): number {
  const text = calculate(String(value)) ?? '';
  const amount = /^[\d.]+%?$/.test(text) ? parseFloat(text) : NaN;
  return text.endsWith('%') || amount > 1 ? amount / 100 : amount;
}

/** Some exports count red, green and blue to 255, or Oklab's lightness to 100. A little over 1 is only out of gamut. */
function countedToOne(space: string, components: unknown[]): unknown[] {
  const [scaled, full] = space.startsWith('okl') ? [1, 100] : [/rgb|p3|rec2020/.test(space) ? 3 : 0, 255];
  if (!components.slice(0, scaled).some((part) => Number(part) >= 2)) return components;
  return components.map((part, index) => (index < scaled && Number(part) ? Number(part) / full : part));
}

function inSpace(space: string, components: unknown): Color | undefined {
  const percentages = notations.get(space);
  const body = countedToOne(space, asArray(components))
    .map((part, index) => (part !== 'none' && percentages?.includes(index) ? `${String(part)}%` : String(part)))
    .join(' ');
  return parse(percentages ? `${space}(${body})` : `color(${space} ${body})`);
}

/** Figma counts channels to 1, and Style Dictionary to `full`. */
function fractions(channels: unknown[], full: number): number[] | undefined {
  const amounts = channels.map((channel) => parseFloat(String(channel)));
  if (amounts.some(Number.isNaN)) return undefined;
  const isPercent = channels.some((channel) => String(channel).endsWith('%'));
  const scale = isPercent ? 100 : amounts.some((amount) => amount > 1) ? full : 1;
  return amounts.map((amount) => amount / scale);
}

const colorParts = {
  space: /^colorspace$/,
  components: /^(components|channels)$/,
  hex: /^hex$/,
  alpha: /^(a|alpha|opacity)$/,
  red: /^(r|red)$/,
  green: /^(g|green)$/,
  blue: /^(b|blue)$/,
  hue: /^(h|hue)$/,
  saturation: /^(s|saturation)$/,
  lightness: /^(l|lightness)$/,
  brightness: /^(v|brightness)$/,
};

function fromObject(value: JsonObject, conversion: Conversion | undefined): Color | undefined {
  const parts = readParts(value, colorParts, conversion);
  const [r, g = 0, b = 0] = fractions([parts.red, parts.green, parts.blue], 255) ?? [];
  const [s, level = 0] = fractions([parts.saturation, parts.lightness ?? parts.brightness], 100) ?? [];
  const h = parseFloat(String(parts.hue));

  let color = typeof parts.space === 'string' ? inSpace(parts.space, parts.components) : undefined;
  if (r !== undefined) color ??= { mode: 'rgb', r, g, b };
  if (s !== undefined && !Number.isNaN(h))
    color ??= 'lightness' in parts ? { mode: 'hsl', h, s, l: level } : { mode: 'hsv', h, s, v: level };
  if (typeof parts.hex === 'string') color ??= parse(parts.hex);
  if (!color || parts.alpha === undefined) return color;
  const alpha = Math.min(readAlpha(parts.alpha), 1);
  return Number.isNaN(alpha) ? undefined : { ...color, alpha };
}

/** Tokens Studio writes a colour with another alpha as `rgba({alias}, 0.5)`. */
export function splitAlpha(text: string): [color: string, alpha: string] | undefined {
  const [, color, alpha] = /^rgba?\(\s*([#a-z{].*)[,/]\s*([\d.]+%?|\{[^{}]+\})\s*\)$/i.exec(text.trim()) ?? [];
  return color && alpha && !/^(from|none) /i.test(color) ? [color.trim(), alpha] : undefined;
}

function fromText(text: string, depth: number): Color | undefined {
  const [inner, alpha] = splitAlpha(text) ?? [];
  const base = inner && depth < limits.depth && fromText(inner, depth + 1);
  if (base) return { ...base, alpha: readAlpha(alpha) };
  // Penpot and Style Dictionary take these without their percent signs.
  const [, space, body = ''] = /^(hs[lv])a?\((.*,.*)\)$/.exec(text) ?? [];
  const [h, s, level, a] = body.split(',').map((part) => part.trim());
  const isLoose = space === 'hsv' || (space && !(s?.endsWith('%') && level?.endsWith('%')));
  return isLoose ? fromObject({ h, s, [space === 'hsl' ? 'l' : 'v']: level, a }, undefined) : parse(text);
}

function read(value: unknown, conversion?: Conversion): Color | undefined {
  try {
    if (isObject(value)) return fromObject(value, conversion);
    return typeof value === 'string' ? fromText(value.trim().toLowerCase(), 0) : undefined;
  } catch {
    // The parser throws on some malformed functions, where it mostly gives nothing.
    return undefined;
  }
}

/** Whether a value can only be a colour. The parser alone would take `100` and `face` for hex. */
export function isColor(value: unknown): boolean {
  return !(typeof value === 'string' && /^\s*[\da-f]+\s*$/i.test(value)) && read(value) !== undefined;
}

/** One spelling for each colour: hex within sRGB, so that a string and an object give the same CSS. */
function format(color: Color): string {
  if (!['rgb', 'hsl', 'hsv', 'hwb'].includes(color.mode))
    return formatCss(color).replace(/\d+\.\d{7,}/g, (digits) => formatNumber(Number(digits)));
  return (color.alpha ?? 1) < 1 ? formatHex8(color) : formatHex(color);
}

export function colorToCss(value: unknown, conversion?: Conversion): string {
  const color = read(value, conversion);
  if (color) return format(color);
  // What only a browser can work out goes to it as it is.
  if (typeof value === 'string' && /^currentcolor$|(var|color-mix|light-dark|gradient)\(|\(from /i.test(value))
    return value.trim();
  throw unusable(value, 'a colour');
}

/** Applies a Tokens Studio modifier. It gives nothing if the colour or the modifier is not understood. */
export function modifyColor(
  value: unknown,
  { type, value: given, space, color: other }: JsonObject,
): string | undefined {
  const color = read(value);
  const amount = Math.min(Math.max(String(given).endsWith('%') ? readAlpha(given) : Number(given), 0), 1);
  if (!color || Number.isNaN(amount)) return undefined;
  if (type === 'alpha') return format({ ...color, alpha: amount });
  if (type !== 'lighten' && type !== 'darken' && type !== 'mix') return undefined;

  const mode = space === 'hsl' || space === 'lch' || space === 'p3' ? space : 'rgb';
  const level = type === 'lighten' ? 1 : 0;
  const extreme: Color =
    mode === 'hsl'
      ? { ...converter('hsl')(color), l: level }
      : mode === 'lch'
        ? { ...converter('lch')(color), l: level * 100, c: 0 }
        : { mode, r: level, g: level, b: level, alpha: color.alpha ?? 1 };
  const target = type === 'mix' ? read(other) : extreme;
  return target && format(converter(color.mode)(interpolate([color, target], mode)(amount)));
}

/** The same modifier for a browser to apply, from CSS for its colours and its amount. */
export function modifierToCss({ type, space }: JsonObject, color: string, amount: string, other: () => string): string {
  if (type === 'alpha') return `rgb(from ${color} r g b / ${amount})`;
  const inCss = space === 'hsl' || space === 'lch' ? space : space === 'p3' ? 'display-p3' : 'srgb';
  if (type === 'mix') return `color-mix(in ${inCss}, ${color}, ${other()} calc(${amount} * 100%))`;
  const moved = (channel: string, most: number): string =>
    `calc(${channel} + (${type === 'lighten' ? most : 0} - ${channel}) * ${amount})`;
  if (inCss === 'hsl') return `hsl(from ${color} h s ${moved('l', 100)})`;
  if (inCss === 'lch') return `lch(from ${color} ${moved('l', 100)} ${moved('c', 0)} h)`;
  return `color(from ${color} ${inCss} ${moved('r', 1)} ${moved('g', 1)} ${moved('b', 1)})`;
}
