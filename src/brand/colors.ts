// Colour arithmetic. Each result is rounded as it will be written, so a contrast that holds here holds on the page.
// It takes culori's single conversions, since its colour spaces, which `converter` and the like need, weigh 2 kB more.
import {
  convertLabToLch,
  convertLchToLab,
  convertOklabToRgb,
  convertRgbToLrgb,
  convertRgbToOklab,
  serializeHex,
  type Oklch,
  type Rgb,
} from 'culori/fn';

export type { Rgb };

export const white: Rgb = { mode: 'rgb', r: 1, g: 1, b: 1 };
export const black: Rgb = { mode: 'rgb', r: 0, g: 0, b: 0 };

export const toHex = (color: Rgb): string => serializeHex(color);

export const toOklch = (color: Rgb): Oklch => convertLabToLch(convertRgbToOklab(color), 'oklch');

/** It may lie outside sRGB. */
export const oklchToRgb = (color: Oklch): Rgb => convertOklabToRgb(convertLchToLab(color));

/** As an sRGB screen shows it. */
export function rounded({ r, g, b }: Rgb): Rgb {
  const round = (part: number): number => Math.round(Math.min(Math.max(part || 0, 0), 1) * 255) / 255;
  return { mode: 'rgb', r: round(r), g: round(g), b: round(b) };
}

/** The passing number that is nearest to `from`. `to` is taken to pass. */
function nearest(from: number, to: number, passes: (value: number) => boolean): number {
  if (passes(from)) return from;
  for (let step = 0; step < 10; step++) {
    const middle = (from + to) / 2;
    if (passes(middle)) to = middle;
    else from = middle;
  }
  return to;
}

const isInGamut = ({ r, g, b }: Rgb): boolean => [r, g, b].every((part) => Math.abs(part - 0.5) < 0.501);

/** The colour with this lightness and hue, and as much of the chroma as sRGB has. */
export function fromOklch(color: Oklch): Rgb {
  const withChroma = (c: number): Rgb => oklchToRgb({ ...color, c });
  return rounded(withChroma(nearest(color.c, 0, (c) => isInGamut(withChroma(c)))));
}

/** Lightens a colour towards 1, or darkens it towards 0, just until it passes a test. It keeps its hue. */
export function shiftUntil(color: Oklch, end: 0 | 1, passes: (color: Rgb) => boolean): Rgb {
  const withLightness = (l: number): Rgb => fromOklch({ ...color, l });
  return withLightness(nearest(color.l, end, (l) => passes(withLightness(l))));
}

/** As `color-mix(in srgb, color percent%, into)`. */
export function mix(color: Rgb, percent: number, into: Rgb): Rgb {
  const part = (key: 'r' | 'g' | 'b'): number => (color[key] * percent + into[key] * (100 - percent)) / 100;
  return { mode: 'rgb', r: part('r'), g: part('g'), b: part('b') };
}

/** How different two colours look. About 0.02 is the least that one can see, and black to white is 1. */
export function distance(first: Rgb, second: Rgb): number {
  const [one, other] = [convertRgbToOklab(first), convertRgbToOklab(second)];
  return Math.hypot(one.l - other.l, one.a - other.a, one.b - other.b);
}

/** WCAG's relative luminance. */
export function luminance(color: Rgb): number {
  const { r, g, b } = convertRgbToLrgb(color);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(first: Rgb, second: Rgb): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
