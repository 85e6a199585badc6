// A project's colours as a browser would paint them, in one theme and one mode.
import { converter, formatRgb, interpolateWithPremultipliedAlpha, parse, type Color, type Mode } from 'culori';
import { mix, rounded, type Rgb } from '../../../brand/colors.js';
import { variable } from '../../../tokens/names.js';
import type { Fill, Situation } from '../themes/fill.js';
import { replaceCalls } from '../values/measure.js';

/** A colour that is not known, such as one from a variable of the app's own, is `undefined`. */
export interface Palette {
  /** The colour of some CSS. It keeps its alpha. */
  read(css: string): Rgb | undefined;
  /** The same, lying on the surface. */
  paint(css: string): Rgb | undefined;
  token(name: string): Rgb | undefined;
}

const spaces: Record<string, Mode> = {
  srgb: 'rgb',
  'srgb-linear': 'lrgb',
  'display-p3': 'p3',
  hsl: 'hsl',
  lab: 'lab',
  lch: 'lch',
  oklab: 'oklab',
  oklch: 'oklch',
};

/** The result of a `color-mix()`, from its arguments. */
function mixed(space = '', ...parts: string[]): string {
  const [first, second] = parts.map((part) => {
    const [, css = '', percent] = /^(.*?)(?:\s([\d.]+)%)?$/s.exec(part.trim())!;
    return { color: evaluate(css), share: percent === undefined ? undefined : Number(percent) };
  });
  const mode = spaces[space.replace(/^\s*in /, '').trim()];
  if (!mode || !first?.color || !second?.color) return 'unknown';
  const own = first.share ?? 100 - (second.share ?? 50);
  const other = second.share ?? 100 - own;
  return formatRgb(interpolateWithPremultipliedAlpha([first.color, second.color], mode)(other / (own + other)));
}

function evaluate(css: string): Color | undefined {
  try {
    return parse(replaceCalls(css, 'color-mix', mixed).trim());
  } catch {
    // The parser throws on some text that it cannot read.
    return undefined;
  }
}

export const over = (color: Rgb, ground: Rgb): Rgb => mix(color, (color.alpha ?? 1) * 100, ground);

export function createPalette(fill: Fill, situation: Situation): Palette {
  function read(css: string): Rgb | undefined {
    const color = evaluate(fill(css, situation));
    return color && { ...rounded(converter('rgb')(color)), alpha: color.alpha ?? 1 };
  }
  function paint(css: string): Rgb | undefined {
    const color = read(css);
    if (!color || color.alpha === 1) return color;
    const [canvas, surface] = ['canvas', 'surface'].map((name) => read(variable('color', name)));
    return canvas && surface && over(color, over(surface, canvas));
  }
  return { read, paint, token: (name) => paint(variable('color', name)) };
}
