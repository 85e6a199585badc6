// The text, surfaces and borders of one mode, in the hue of a given colour.
import { modes, type Mode } from '../tokens/modes.js';
import { neutrals, type Neutral } from '../tokens/neutrals.js';
import { luminance, shiftUntil, toOklch, type Rgb } from './colors.js';
import { parseColor } from './parse-color.js';
import type { Page } from './tone-colors.js';

const names = Object.keys(neutrals) as Neutral[];

/** A vivid colour gives a tint this many times as strong as the default's, and no more. */
const strongestTint = 2.5;

const builtIn = (name: Neutral, mode: Mode): Rgb => parseColor(neutrals[name][mode])!;

export const pageOf = (colorOf: (name: Neutral) => Rgb): Page =>
  Object.fromEntries(names.map((name) => [name, colorOf(name)])) as Page;

/** A pale grey has less chroma than a mid one of its family, so it is compared with the default that is as light. */
function tintOf(given: Rgb): number {
  const { l, c } = toOklch(given);
  const [nearest] = modes
    .flatMap((mode) => names.map((name) => toOklch(builtIn(name, mode))))
    .filter((one) => one.c > 0)
    .toSorted((a, b) => Math.abs(a.l - l) - Math.abs(b.l - l));
  return Math.min(c / nearest!.c, strongestTint);
}

/**
 * With no colour, the defaults. A tinted colour is at least as far from mid grey as its default, by luminance, so every
 * contrast with a tone holds as it did. The edge of a field is mid grey itself, and moves away from the surfaces.
 */
export function neutralColors(given: Rgb | undefined, mode: Mode): Page {
  if (!given) return pageOf((name) => builtIn(name, mode));
  const [tint, { h = 0 }] = [tintOf(given), toOklch(given)];
  return pageOf((name) => {
    const own = builtIn(name, mode);
    const { l, c } = toOklch(own);
    const staysLight = /^(text|borderStrong)/.test(name) === (mode === 'dark');
    const sign = staysLight ? 1 : -1;
    const start = { mode: 'oklch', l: l - sign * 0.03, c: c * tint, h } as const;
    return shiftUntil(start, staysLight ? 1 : 0, (color) => sign * (luminance(color) - luminance(own)) >= 0);
  });
}
