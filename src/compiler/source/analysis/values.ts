// What the analysis knows of an expression: a list of the values that it may have.
import type { Node } from 'oxc-parser';
import type { Module } from './module.js';
import type { FunctionNode } from './syntax.js';

export type Primitive = string | number | bigint | boolean | null | undefined;

/** What may happen to an array or an object after it is created, from the safest to the least safe. */
export const changes = [
  /** Every use of it was followed, and each only reads. It is a constant. */
  'never',
  /** A component gets it as a prop. */
  'asProp',
  /** It reaches code that the analysis cannot follow. */
  'escapes',
  /** The source mutates it. */
  'written',
] as const;

export type Change = (typeof changes)[number];

export interface Contents {
  /** By key, in order. A list's keys are its indexes. One that may be absent has `undefined` among its values. */
  entries: ReadonlyMap<string, Values>;
  /** The values under keys or indexes that are not known. If this is empty, `entries` is complete. */
  others: Values;
}

/** A list or an object. */
export interface Collection {
  kind: 'array' | 'object';
  /** The expression that makes it. */
  node: Node;
  /** Its contents when it is created. They stay the same only if `change()` is `never`. */
  contents(): Contents;
  change(): Change;
}

/** An export of a module that the analysis does not hold, or a member of one: `vars.color` has the path `['vars', 'color']`. */
export interface Imported {
  kind: 'import';
  /** The specifier as written. An alias of one of Sheer's entries becomes its usual name, such as `sheer-ui/menu`. */
  source: string;
  /** Empty for the namespace. */
  path: readonly string[];
  /** Set if the build may load another module than `source` names. */
  isUncertain?: true;
}

/** The arguments of a call that is being followed. */
export interface Frame {
  fn: FunctionNode | undefined;
  args: readonly Values[];
  /** The frame in which the function was made. */
  outer: Frame | undefined;
  depth: number;
  results: Map<object, Values>;
}

export type Value =
  | { kind: 'literal'; value: Primitive }
  /**
   * A string that is partly known. Any text may stand between its parts: `gray.${shade}` has the parts `['gray.', '']`.
   */
  | { kind: 'text'; parts: readonly string[] }
  /** Some number. */
  | { kind: 'number' }
  | Collection
  | Imported
  | { kind: 'namespace'; module: Module }
  | { kind: 'function'; node: FunctionNode; frame: Frame }
  /** JSX. */
  | { kind: 'element'; node: Node }
  /** Anything. With a `prop`, it is what the callers of a component give it. */
  | { kind: 'unknown'; prop?: Prop };

export interface Prop {
  component: FunctionNode;
  /** With none, it is the whole object of props. */
  name?: string;
}

export type Values = readonly Value[];

export const unknown: Values = [{ kind: 'unknown' }];
export const anyNumber: Values = [{ kind: 'number' }];
export const anyText: Values = [{ kind: 'text', parts: ['', ''] }];

export function literals(...values: Primitive[]): Values {
  return values.map((value) => ({ kind: 'literal', value }));
}

export const absent: Values = literals(undefined);

/** If a value is a component's whole props object, that component. */
export function ownerOfProps(value: Value): FunctionNode | undefined {
  return value.kind === 'unknown' && value.prop?.name === undefined ? value.prop?.component : undefined;
}

export function isCollection(value: Value): value is Collection {
  return value.kind === 'array' || value.kind === 'object';
}

/** The values as primitives, if every one is a literal. */
export function primitivesOf(values: Values): Primitive[] | undefined {
  return values.every((value) => value.kind === 'literal') ? values.map(({ value }) => value) : undefined;
}

export function withoutUndefined(values: Values): Values {
  return values.filter((value) => value.kind !== 'literal' || value.value !== undefined);
}

function identityOf(value: Value): unknown {
  if (value.kind === 'literal') return typeof value.value === 'string' ? `'${value.value}` : value.value;
  if (value.kind === 'unknown') return value.prop ?? value.kind;
  return ['text', 'number', 'import'].includes(value.kind) ? JSON.stringify(value) : value;
}

/** All the values of some lists, each once. */
export function union(lists: readonly Values[]): Values {
  if (lists.length === 1) return lists[0]!;
  const distinct = new Map<unknown, Value>();
  for (const list of lists) for (const value of list) distinct.set(identityOf(value), value);
  return [...distinct.values()];
}

/** The union of what `map` gives for each value. */
export function each(values: Values, map: (value: Value) => Values): Values {
  return union(values.map(map));
}
