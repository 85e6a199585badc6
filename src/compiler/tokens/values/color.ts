import { converter, formatCss, formatHex, formatHex8, interpolate, parse, type Color } from 'culori';
import { show, UnusableValue } from '../build-error.js';
import { asArray, isObject, type JsonObject } from '../json.js';
import { limits } from '../limits.js';
import { formatNumber } from './arithmetic.js';

/** Colour spaces with a CSS function of their own, and which of their components are percentages. */
const notations = new Map([
  ['hsl', [1, 2]],
  ['hwb', [1, 2]],
  ...['lab', 'lch', 'oklab', 'oklch'].map((name): [string, number[]] => [name, []]),
]);

function fromObject({ colorSpace, components, alpha = 1, hex }: JsonObject): Color | undefined {
  const percentages = notations.get(String(colorSpace));
  const parts = asArray(components).map((part, index) =>
    part !== 'none' && percentages?.includes(index) ? `${String(part)}%` : String(part),
  );
  const body = `${parts.join(' ')} / ${String(alpha)}`;
  const color = parse(percentages ? `${String(colorSpace)}(${body})` : `color(${String(colorSpace)} ${body})`);
  const fallback = typeof hex === 'string' ? parse(hex) : undefined;
  return color ?? (fallback && { ...fallback, alpha: Number(alpha) });
}

function read(value: unknown, depth = 0): Color | undefined {
  try {
    if (isObject(value)) return fromObject(value);
    if (typeof value !== 'string' || depth > limits.depth) return undefined;
    // Tokens Studio writes an alias with alpha as `rgba({alias}, 0.5)`.
    const [, inner, alpha = '', percent] = /^rgba?\(\s*([#a-z].*),\s*([\d.]+)(%?)\s*\)$/i.exec(value.trim()) ?? [];
    const base = inner && read(inner.trim(), depth + 1);
    return base ? { ...base, alpha: Number(alpha) / (percent ? 100 : 1) } : parse(value.trim().toLowerCase());
  } catch {
    // The parser throws on some malformed functions, where it mostly gives nothing.
    return undefined;
  }
}

/** One spelling for each colour: hex within sRGB, so that a string and an object give the same CSS. */
function format(color: Color): string {
  if (!['rgb', 'hsl', 'hwb'].includes(color.mode))
    return formatCss(color).replace(/\d+\.\d{7,}/g, (digits) => formatNumber(Number(digits)));
  return (color.alpha ?? 1) < 1 ? formatHex8(color) : formatHex(color);
}

export function colorToCss(value: unknown): string {
  const color = read(value);
  if (color) return format(color);
  // What only a browser can work out goes to it as it is.
  if (typeof value === 'string' && /^currentcolor$|(var|color-mix|light-dark|gradient)\(|\(from /i.test(value))
    return value.trim();
  throw new UnusableValue(`${show(value)} is not a colour`);
}

/** Applies a Tokens Studio modifier. What is no colour comes back as it is, for `colorToCss` to report. */
export function modifyColor(value: unknown, { type, value: given, space, color: other }: JsonObject): unknown {
  const color = read(value);
  const amount = Math.min(Math.max(Number(given), 0), 1);
  if (!color || Number.isNaN(amount)) return value;
  if (type === 'alpha') return format({ ...color, alpha: amount });

  const mode = space === 'hsl' || space === 'lch' || space === 'p3' ? space : 'rgb';
  const level = type === 'lighten' ? 1 : 0;
  const extreme: Color =
    mode === 'hsl'
      ? { ...converter('hsl')(color), l: level }
      : mode === 'lch'
        ? { ...converter('lch')(color), l: level * 100, c: 0 }
        : { mode, r: level, g: level, b: level, alpha: color.alpha ?? 1 };
  const target = type === 'mix' ? read(other) : extreme;
  return target ? format(converter(color.mode)(interpolate([color, target], mode)(amount))) : value;
}
