import { bracketToken } from './class-names.js';
import { mergeClasses, type Carry } from './merge-classes.js';
import type { AnyProps, Look } from './types.js';

/** A longhand's share of a shorthand's value: `4px 8px` gives the left side `8px`. */
function shareOf(value: string, [shorthand, longhand]: Carry): string {
  const parts = [''];
  let depth = 0;
  for (const sign of value.trim().replace(/\s+/g, ' ')) {
    depth += sign === '(' ? 1 : sign === ')' ? -1 : 0;
    if (sign === ' ' && !depth) parts.push('');
    else parts[parts.length - 1] += sign;
  }
  // A logical side takes the value of the side that it is from left to right.
  const letters = /^[A-Z]/.exec(longhand.longhands)?.[0].toLowerCase() ?? longhand.longhands;
  const indexes = letters.split('').map((letter) => shorthand.longhands.indexOf(letter));
  return indexes.map((index) => parts[index] ?? parts[index - 2] ?? parts[0]).join(' ');
}

/** Merges classes, and styles by key, so that `strong` wins. */
export function mergeLooks(weak: Look, strong: Look): Look {
  const merged = mergeClasses(weak.className ?? '', strong.className ?? '');
  if (!weak.style && !merged.carries.length) return { className: merged.className, style: strong.style };

  const style: AnyProps = {};
  for (const key in weak.style) {
    // A bracketed value leaves with its class.
    const name = `${key.slice(2)}-${bracketToken} `;
    const lost = `${weak.className} `.includes(name) && !`${merged.className} `.includes(name);
    if (!lost) style[key] = weak.style[key];
  }
  for (const key in strong.style) if (strong.style[key] !== undefined) style[key] = strong.style[key];
  for (const carry of merged.carries) {
    const value = style[`--${carry[0].stem}`];
    if (typeof value === 'string') style[`--${carry[2]}`] = shareOf(value, carry);
  }
  return { className: merged.className, style: Object.keys(style).length ? style : undefined };
}
