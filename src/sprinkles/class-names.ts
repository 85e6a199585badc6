/*
 * A class is `sh-[<condition's prefix>_]<property>-<token>`, so the browser needs no table of values
 * to write one or to read one back. A recipe's variant has the same form: `sh-<Component>_<prop>-<value>`.
 */
import { encodeName } from '../tokens/names.js';
import { conditionPrefixes } from './table/index.css.js';

/** Stands for the token in the class of a bracketed value. */
export const bracketToken = '_';

/** Stands for the token in a class that restates a physical side after the logical ones. */
export const restateToken = '__';

/** The prefix of a pending override, as in `if-sh-padding-small`. See pending-overrides.ts. */
export const pendingMark = 'if-';

/**
 * A condition's prefix in a class name. A project's own condition is its own prefix, if its name cannot be confused
 * with a one-letter prefix or with a component.
 */
export function prefixOf(condition: string): string | undefined {
  if (Object.hasOwn(conditionPrefixes, condition)) return conditionPrefixes[condition];
  return /^[a-z][a-zA-Z\d]+$/.test(condition) ? condition : undefined;
}

/** A class without its token. With `--` before it, it is the variable of a bracketed value. */
export function classStem(property: string, prefix = ''): string {
  return prefix ? `sh-${prefix}_${property}` : `sh-${property}`;
}

/** The class for one value of a variant, from the class of its component. */
export function variantClass(base: string, prop: string, value: string): string {
  return `${base}_${prop}-${encodeName(value)}`;
}

/** Whether a config can add a value of this name to a variant. */
export function isVariantName(value: unknown): value is string {
  return typeof value === 'string' && /^[\w./-]+$/.test(value);
}

/** The keywords that `unset` does not stand for, each with the variable that switches it on. See keywords.ts. */
export function keywordSwitches(family: string, isInherited: boolean): [keyword: string, variable: string][] {
  return [isInherited ? 'initial' : 'inherit', 'revert', 'revert-layer'].map((keyword, index) => [
    keyword,
    `--sh-${family}-${index}`,
  ]);
}

export interface ClassParts {
  stem: string;
  property: string;
  /** The condition's prefix, which is empty for `base`. */
  prefix: string;
  /** Still encoded. */
  token: string;
}

export function parseClass(name: string): ClassParts | undefined {
  const [, stem, prefix = '', property, token] = /^(sh-(?:([a-z][a-zA-Z\d]*)_)?(\w+))-(.+)$/.exec(name) ?? [];
  return stem && property && token ? { stem, property, prefix, token } : undefined;
}

/** A prop's value as an object of conditions. */
export function byCondition(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value ? (value as Record<string, unknown>) : { base: value };
}
