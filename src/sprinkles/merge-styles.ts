import { bracketToken, pendingMark } from './class-names.js';
import { mergeClasses, type Carry } from './merge-classes.js';
import type { AnyProps, ResolvedStyles } from './types.js';

/** A longhand's part of a shorthand's value: `4px 8px` gives the left side `8px`. */
function partOf(value: string, [shorthand, longhand]: Carry): string {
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

/**
 * Whether these styles have the class that reads a bracketed value's variable. With `mark`, whether they have a pending
 * override for it.
 */
function reads({ className }: ResolvedStyles, variable: string, mark = ''): boolean {
  return ` ${className} `.includes(` ${mark}${variable.slice(2)}-${bracketToken} `);
}

/**
 * Each of these resets every property that starts with its name. React warns when a shorthand and its longhand change
 * together.
 */
const resetsLonghands = /^(padding|margin|background|transition|animation)/;

/** Merges classes, and styles by key, so that `strong` wins. */
export function mergeStyles(weak: ResolvedStyles, strong: ResolvedStyles): ResolvedStyles {
  const merged = mergeClasses(weak.className ?? '', strong.className ?? '');
  if (!weak.style && !merged.carries.length) return { className: merged.className, style: strong.style };

  const style: AnyProps = {};
  // A bracketed value's variable is removed when its class is. It stays if a pending override has kept the class.
  for (const key in weak.style) if (!reads(weak, key) || reads(merged, key)) style[key] = weak.style[key];
  for (const key in strong.style) {
    if (strong.style[key] === undefined || (key in style && reads(strong, key, pendingMark))) continue;
    // Inline styles apply in order, so a stronger shorthand must stand after what it replaces.
    for (const other in weak.style)
      if (other === key || (resetsLonghands.test(key) && other.startsWith(key) && !(other in strong.style)))
        delete style[other];
    style[key] = strong.style[key];
  }
  for (const carry of merged.carries) {
    const value = style[`--${carry[0].stem}`];
    if (typeof value === 'string') style[`--${carry[2]}`] = partOf(value, carry);
  }
  return { className: merged.className, style: Object.keys(style).length ? style : undefined };
}
