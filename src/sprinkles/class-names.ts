/*
 * A class is `sh-[<condition>_]<property>-<token>`, so the browser needs no table to write one or
 * to read one back. A recipe's variant has the same form: `sh-<Component>_<prop>-<value>`.
 */
import { conditions } from './table/conditions.js';

/** Stands for the token in the class of a bracketed value. */
export const bracketToken = '_';

/** Stands for the token in a class that restates a physical side after the logical ones. */
export const restateToken = '__';

// A letter for each of `conditions`. Blocks of rules then differ by one byte a rule, which gzip
// stores more cheaply than a word: whole words cost the stylesheet over 2 kB.
const letters = ' tdwsmlhfax';

/** A class without its token. With `--` before it, it is the variable of a bracketed value. */
export function classStem(property: string, condition: string): string {
  return condition === 'base' ? `sh-${property}` : `sh-${letters[conditions.indexOf(condition)]}_${property}`;
}

export interface ClassParts {
  stem: string;
  property: string;
  /** The condition's index in `conditions`. */
  rank: number;
  /** Still encoded. */
  token: string;
}

export function parseClass(name: string): ClassParts | undefined {
  const [, stem, letter = ' ', property, token] = /^(sh-(?:([tdwsmlhfax])_)?(\w+))-(.+)$/.exec(name) ?? [];
  return stem && property && token ? { stem, property, rank: letters.indexOf(letter), token } : undefined;
}
