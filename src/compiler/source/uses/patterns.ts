import type { Pattern } from '../../../sprinkles/css/uses.js';
import { isSheer } from '../analysis/changes.js';
import type { Value } from '../analysis/values.js';

export const anything: Pattern = { id: '*', fits: () => true, mayBeBracketed: true };

const anyNumber: Pattern = { id: '#', fits: (name) => !Number.isNaN(Number(name)), mayBeBracketed: false };

/** Strings that have these parts, with any text between them. */
export function textPattern(parts: readonly string[]): Pattern {
  const [first = '', last = ''] = [parts[0], parts.at(-1)];
  function fits(name: string): boolean {
    let at = first.length;
    for (const part of parts.slice(1, -1)) {
      at = name.indexOf(part, at);
      if (at < 0) return false;
      at += part.length;
    }
    return name.startsWith(first) && name.slice(at).endsWith(last);
  }
  return {
    id: JSON.stringify(parts),
    fits,
    mayBeBracketed: /^(\[|$)/.test(first) && /(^|\])$/.test(last),
    hasSlash: parts.some((part) => part.includes('/')),
  };
}

/** Whether nothing is known of a value. One of Sheer's own, such as `vars.space.small`, is known to be no name. */
export function isUnknown(value: Value): boolean {
  return value.kind === 'unknown' || (value.kind === 'import' && !isSheer(value));
}

/** A value as a name or a key: exact, a pattern, or `undefined` if it can be none. */
export function nameOf(value: Value): string | Pattern | undefined {
  if (value.kind === 'literal') return (value.value ?? undefined) === undefined ? undefined : String(value.value);
  if (value.kind === 'text') return textPattern(value.parts);
  if (value.kind === 'number') return anyNumber;
  return isUnknown(value) ? anything : undefined;
}

export function matches(given: string | Pattern, name: string): boolean {
  return typeof given === 'string' ? given === name : given.fits(name);
}
