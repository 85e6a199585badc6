// Writes the value that an attribute has in each case as one expression.
import { isElement } from '../../../slot/children.js';
import { readAtom } from '../../../sprinkles/atom.js';
import type { Primitive } from '../analysis/values.js';
import { byKey, choose, mapRows, type Row } from './cases.js';
import { literal, namePrefix, PassThrough, type Variable } from './inputs.js';
import { bailOut } from './bailout.js';

const objectOf = (entries: [key: string, code: string][]): string =>
  `{ ${entries.map(([key, code]) => `${literal(key)}: ${code}`).join(', ')} }`;

export function codeOf(value: unknown): string {
  if (value instanceof PassThrough) return value.code;
  if (typeof value === 'function' || typeof value === 'symbol' || Array.isArray(value) || isElement(value))
    return bailOut('it makes or merges a handler, a ref or a style as it renders');
  if (typeof value !== 'object' || !value) return literal(value as Primitive);
  return objectOf(Object.entries(value).map(([key, one]) => [key, codeOf(one)]));
}

/** The classes of a list, each with the space before it, by what they set. */
function classesIn(list: unknown): Map<string, string> {
  const classes = new Map<string, string>();
  for (const text of (list as string).split(/(?= )/)) {
    const { stem, token } = readAtom(text.trim());
    let key = token ? stem : '';
    while (classes.has(key)) key += '+';
    classes.set(key, text);
  }
  return classes;
}

/**
 * Each class and each inline style gets its own conditional, so the code grows with the sum of the choices and not
 * their product.
 */
export function valueOf(name: string, rows: Row<unknown>[], variables: readonly Variable[]): string {
  const of = (some: Row<unknown>[]): string => choose(mapRows(some, codeOf), variables);
  const isClasses = name === 'className' && rows.every(([, value]) => value && typeof value === 'string');
  const classes = (isClasses && byKey(mapRows(rows, classesIn))) || [];
  const parts = classes.map(([, some]) => of(mapRows(some, (text) => text ?? '')));
  // Each class is written in full, so that an app's build finds it in a compiled library. Strings in a row become one.
  const isString = (part = ''): boolean => /^"([^"\\]|\\.)*"$/.test(part);
  const add = (list: string, part: string, at: number): string =>
    isString(part) && isString(parts[at - 1]) ? list.slice(0, -1) + part.slice(1) : `${list}, ${part}`;
  if (parts.filter((part) => !isString(part)).length > 1) return `${namePrefix}joinClasses(${parts.reduce(add)})`;
  const isStyle = name === 'style' && rows.every(([, value]) => value === undefined || value?.constructor === Object);
  const styles = isStyle && byKey(mapRows(rows, (style) => new Map(Object.entries(style ?? {}))));
  return styles ? objectOf(styles.map(([key, some]) => [key, of(some)])) : of(rows);
}
