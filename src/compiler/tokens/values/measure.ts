// Works a token's CSS out to a number, as a browser would.
import { quantitiesIn } from './arithmetic.js';

/** A value that follows the window is measured in one of a laptop's size. */
const pixels: Record<string, number> = {
  px: 1,
  rem: 16,
  rch: 8,
  rlh: 24,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  vw: 12,
  vi: 12,
  vmax: 12,
  vh: 8,
  vb: 8,
  vmin: 8,
};
const ems: Record<string, number> = { em: 1, ch: 0.5, ex: 0.5, lh: 1.5 };
const milliseconds: Record<string, number> = { ms: 1, s: 1000 };

export interface Measure {
  amount: number;
  /** `px`, `ms`, `%`, or none. */
  unit: string;
}

/** Replaces each call of a function, the outermost first. `replace` gets the text of its arguments. */
export function replaceCalls(css: string, name: string, replace: (...args: string[]) => string): string {
  const start = css.indexOf(`${name}(`);
  if (start < 0) return css;
  const args = [''];
  let end = start + name.length + 1;
  for (let depth = 0; end < css.length && (depth || css[end] !== ')'); end++) {
    const sign = css[end]!;
    depth += Number(sign === '(') - Number(sign === ')');
    if (sign === ',' && !depth) args.push('');
    else args[args.length - 1] += sign;
  }
  return css.slice(0, start) + replace(...args) + replaceCalls(css.slice(end + 1), name, replace);
}

/** CSS's functions, as those of `arithmetic.ts`. Rounding is left out, since it moves a value by little. */
function asArithmetic(css: string): string {
  const clamped = replaceCalls(css, 'clamp', (least, value, most) =>
    asArithmetic(`max(${least},min(${value},${most}))`),
  );
  const unrounded = replaceCalls(clamped, 'round', (first = '', second) =>
    asArithmetic(`(${/^\s*(nearest|up|down|to-zero)\s*$/.test(first) ? second : first})`),
  );
  return unrounded.replaceAll('calc(', '(');
}

/** Each value in CSS that has no variables, or `undefined` if it cannot be worked out. */
export function measure(css: string, fontSize: number): Measure[] | undefined {
  const inBaseUnits = css.replace(/(\d*\.?\d+)([a-z]+)/gi, (whole, amount: string, given: string) => {
    const unit = given.toLowerCase().replace(/^[sld]v/, 'v');
    if (Object.hasOwn(milliseconds, unit)) return `${Number(amount) * milliseconds[unit]!}ms`;
    const factor = pixels[unit] ?? ems[unit]! * fontSize;
    return factor ? `${Number(amount) * factor}px` : whole;
  });
  return quantitiesIn(asArithmetic(inBaseUnits));
}
