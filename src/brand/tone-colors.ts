// From one colour to every role of a tone, in one mode.
import type { Neutral } from '../tokens/neutrals.js';
import { solidShare } from '../tokens/tones.js';
import { black, contrast, distance, fromOklch, luminance, mix, rounded, shiftUntil, toOklch, white } from './colors.js';
import type { Rgb } from './colors.js';

export type Page = Readonly<Record<Neutral, Rgb>>;

export type ToneColors = Record<'solid' | 'subtle' | 'text' | 'on' | 'shade' | 'focus', Rgb>;

/** What WCAG AA asks of text, and of a line or a shape that means something. */
export const leastContrast = { text: 4.5, shape: 3 } as const;

/** A white label suits a mid blue or red better than a black one, so the fill may darken by this much to get one. */
const darkeningForWhite = 0.05;

/** The distance at which a fill stands out from a light page, and a pressed Button from one at rest. */
const visible = { fill: 0.1, press: 0.05 };

const isDark = ({ surface, text }: Page): boolean => luminance(surface) < luminance(text);

const surfacesOf = ({ canvas, surface, surfaceMuted }: Page): Rgb[] => [canvas, surface, surfaceMuted];

const reaches = (least: number, color: Rgb, grounds: Rgb[]): boolean =>
  grounds.every((ground) => contrast(color, ground) >= least);

/** A browser may paint a mix as it is, or rounded. */
const mixes = (color: Rgb, percents: number[], into: Rgb): Rgb[] =>
  percents.map((percent) => mix(color, percent, into)).flatMap((exact) => [exact, rounded(exact)]);

function standingOut(given: Rgb, page: Page): Rgb {
  const color = toOklch(given);
  if (!isDark(page))
    return shiftUntil(color, 0, (fill) =>
      [page.canvas, page.surface].every((one) => distance(fill, one) >= visible.fill),
    );
  // Near-black has no hue to keep, and would end as a mid grey that looks disabled. So in dark mode it becomes
  // near-white, as text does.
  if (color.l < 0.35 && color.c < 0.045) return fromOklch({ ...color, l: toOklch(page.text).l, c: color.c / 3 });
  return shiftUntil(color, 1, (fill) => reaches(leastContrast.shape, fill, surfacesOf(page)));
}

function solidFor(given: Rgb, page: Page): Rgb {
  const fill = standingOut(given, page);
  const underWhite = shiftUntil(toOklch(fill), 0, (one) => contrast(white, one) >= leastContrast.text);
  return toOklch(fill).l - toOklch(underWhite).l <= darkeningForWhite ? underWhite : fill;
}

function labelOn(solid: Rgb): Rgb {
  if (contrast(white, solid) >= leastContrast.text) return white;
  const color = toOklch(solid);
  const ink = { ...color, l: 0.22, c: Math.min(color.c, 0.05) };
  return shiftUntil(ink, 0, (label) => contrast(label, solid) >= leastContrast.text);
}

/** The first that keeps the label readable and shows the press. Moving away from the label is always readable. */
function shadeFor(solid: Rgb, label: Rgb, page: Page): Rgb {
  const away = luminance(label) > luminance(solid) ? black : white;
  const suits = (shade: Rgb): boolean =>
    reaches(leastContrast.text, label, mixes(solid, [solidShare.hover, solidShare.press], shade)) &&
    distance(solid, mix(solid, solidShare.press, shade)) >= visible.press;
  return [page.text, page.surface].find(suits) ?? away;
}

function subtleFor(given: Rgb, page: Page): Rgb {
  const [color, surface] = [toOklch(given), toOklch(page.surface)];
  // On a tinted page, a grey would look like the opposite hue.
  const tint = color.c > surface.c ? { ...color, c: Math.min(color.c * 0.3, 0.045) } : surface;
  return fromOklch({ ...tint, l: surface.l + (isDark(page) ? 0.075 : -0.05) });
}

/** The roles that `fixed` has stay as they are, and the others suit them. */
export function toneColors(given: Rgb, page: Page, fixed: Partial<ToneColors> = {}): ToneColors {
  const { solid = solidFor(given, page), subtle = subtleFor(given, page) } = fixed;
  const { on = labelOn(solid) } = fixed;
  const grounds = [...surfacesOf(page), subtle];
  const standingOn = (least: number, all: Rgb[]): Rgb =>
    shiftUntil(toOklch(solid), isDark(page) ? 1 : 0, (color) => reaches(least, color, all));
  const softFills = mixes(solid, [solidShare.softHover, solidShare.softPress], subtle);
  return {
    solid,
    subtle,
    on,
    shade: shadeFor(solid, on, page),
    text: fixed.text ?? standingOn(leastContrast.text, [...grounds, ...softFills]),
    focus: fixed.focus ?? standingOn(leastContrast.shape, grounds),
  };
}
