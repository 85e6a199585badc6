// A custom property may hold what only makes sense where it is used. This gives the value that a token needs.
import { limits } from '../../limits.js';
import { calculate } from '../../values/arithmetic.js';
import { isSafe } from '../../values/css-value.js';
import { withFallbacks } from './substitute.js';

const channel = String.raw`(-?[\d.]+(?:%|deg)?)`;
const channels = new RegExp(String.raw`^${channel}[ ,]+${channel}[ ,]+${channel}( ?[,/] ?[\d.]+%?)?$`);

function notationOf([first = '', second = '', third = '']: string[]): string | undefined {
  if (second.endsWith('%')) return third.endsWith('%') && !first.endsWith('%') ? 'hsl' : undefined;
  const lightness = parseFloat(first) / (first.endsWith('%') ? 100 : 1);
  if (lightness > 0 && lightness <= 1 && Number(second) < 0.5) return 'oklch';
  return [first, second, third].every((one) => /^\d+$/.test(one) && Number(one) < 256) ? 'rgb' : undefined;
}

/** Makes a colour of bare channels, such as `222.2 47.4% 11.2%`. `notation` is the function that they are used in, if any. */
export function withNotation(css: string, notation: string | undefined): string {
  const found = channels.exec(withFallbacks(css));
  const name = found && (notation ?? notationOf(found.slice(1)));
  return name ? `${name}(${css})` : css;
}

/** Without a fallback, a variable that the app has not set takes the whole list of fonts with it. */
export function withGenericFont(css: string, name: string): string {
  const hint = `${name} ${css}`;
  const generic = /mono|code/i.test(hint) ? 'monospace' : /(?<!sans-)serif/i.test(hint) ? 'serif' : 'system-ui';
  return css.replace(/var\((--(?!sheer-)[^\s,()]+)\)/g, `var($1, ${generic})`);
}

/** Arithmetic would take a rem for 16px, which a browser need not. */
export function leftToBrowser(css: string): string {
  return /^(min|max|round)\(/.test(css) && /\drem/.test(css) && /\dpx/.test(css) ? `calc(${css})` : css;
}

/** Why a value can be no token's. */
export function faultOf(property: string, css: string): string | undefined {
  if (/-(feature|variation)-settings$/.test(property)) return "no scale takes a font's settings";
  if (!css) return 'its value is empty';
  if (css.length > limits.valueLength || css.includes('url(')) return 'no scale takes an image or so long a text';
  if (/[{}]/.test(css) || !isSafe(css)) return 'its value has a block, an escape or an open bracket';
  // Arithmetic would divide the two radii of an ellipse.
  return /^[^(]*\//.test(css) && calculate(css) ? 'no scale takes a ratio, or the radii of an ellipse' : undefined;
}
