// culori's reader of CSS functions would be a quarter of this entry's size, so their numbers are read here.
import { convertHslToRgb, parseHex, parseNamed } from 'culori/fn';
import { oklchToRgb, type Rgb } from './colors.js';

/** Degrees for each unit of a hue. */
const degrees: Record<string, number> = { '': 1, deg: 1, turn: 360, grad: 0.9, rad: 180 / Math.PI };

/** An argument's number, where 100% is `whole`. It is NaN for anything else. */
function amountOf(text: string, whole: number): number {
  const [, amount, unit = ''] = /^([\d.e+-]+)(\D*)$/.exec(text === 'none' ? '0' : text) ?? [];
  return Number(amount) * (unit === '%' ? whole / 100 : degrees[unit]!);
}

function parseFunction(text: string): Rgb | undefined {
  const [, name, inside = ''] = /^(rgb|hsl|oklch)a?\((.*)\)$/s.exec(text) ?? [];
  const parts = inside.trim().split(/\s*[\s,/]\s*/);
  const wholes = name === 'rgb' ? [255, 255, 255] : name === 'hsl' ? [NaN, 100, 100] : [1, 0.4, NaN];
  const amounts = parts.map((part, index) => amountOf(part, wholes[index] ?? 1));
  if (amounts.length < 3 || amounts.length > 4 || !amounts.every(Number.isFinite)) return undefined;
  const [first, second, third, alpha = 1] = amounts as [number, number, number, number?];
  if (name === 'hsl') return { ...convertHslToRgb({ h: first, s: second / 100, l: third / 100 }), alpha };
  if (name === 'oklch') return { ...oklchToRgb({ mode: 'oklch', l: first, c: second, h: third }), alpha };
  return { mode: 'rgb', r: first / 255, g: second / 255, b: third / 255, alpha };
}

/** Reads a hex colour, a name, `rgb()`, `hsl()` or `oklch()`. */
export function parseColor(given: string): Rgb | undefined {
  const text = given.trim().toLowerCase();
  return parseHex(text) ?? parseNamed(text as Parameters<typeof parseNamed>[0]) ?? parseFunction(text);
}
