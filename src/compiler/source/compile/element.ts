// Writes the one element that gives what a member rendered in each case.
import type { Node } from 'oxc-parser';
import { Fragment } from 'react';
import { isElement } from '../../../slot/children.js';
import { refIsProp } from '../../../slot/merge-into.js';
import { readAtom } from '../../../sprinkles/atom.js';
import { isComponent, isFunction, outermost, parentOf } from '../analysis/syntax.js';
import type { Primitive } from '../analysis/values.js';
import { byKey, choose, stringLiteral, type Row } from './cases.js';
import { checkOrder, evaluatedIn, hasEffect, isWithin } from './effects.js';
import { literal, namePrefix, Passed, placeholder, type Input, type Variable } from './inputs.js';
import { attributeOf } from './jsx.js';
import { leave } from './left.js';
import type { Member, Model } from './model.js';

export interface Rendered {
  /** It has none where a function child makes the element. */
  tag: string | undefined;
  attributes: Map<string, unknown>;
  children: unknown;
}

/** The name under which a file imports `callChild`. */
export const callName = `${namePrefix}call`;

const objectOf = (entries: [key: string, code: string][]): string =>
  `{ ${entries.map(([key, code]) => `${literal(key)}: ${code}`).join(', ')} }`;

function codeOf(value: unknown): string {
  if (value instanceof Passed) return value.code;
  if (typeof value === 'function' || typeof value === 'symbol' || Array.isArray(value) || isElement(value))
    return leave('it makes or merges a handler, a ref or a style as it renders');
  if (typeof value !== 'object' || !value) return literal(value as Primitive);
  return objectOf(Object.entries(value).map(([key, one]) => [key, codeOf(one)]));
}

const mapRows = <From, To>(rows: readonly Row<From>[], map: (value: From) => To): Row<To>[] =>
  rows.map(([chosen, value]) => [chosen, map(value)]);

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

/** Each class and each inline style is chosen apart, so that the code grows with the choices and not their product. */
function valueOf(name: string, rows: Row<unknown>[], variables: readonly Variable[]): string {
  const of = (some: Row<unknown>[]): string => choose(mapRows(some, codeOf), variables);
  const classes =
    name === 'className' &&
    rows.every(([, value]) => value && typeof value === 'string') &&
    byKey(mapRows(rows, classesIn));
  if (classes) {
    const parts = classes.map(([, some]) => of(mapRows(some, (text) => text ?? '')));
    const sum = parts.map((part) => (stringLiteral.test(part) ? part : `(${part})`));
    // Two strings in a row are written as one.
    return sum.reduce((code, part) =>
      code.endsWith('"') && part.endsWith('"') ? code.slice(0, -1) + part.slice(1) : `${code} + ${part}`,
    );
  }
  const isStyle = name === 'style' && rows.every(([, value]) => value === undefined || value?.constructor === Object);
  const styles = isStyle && byKey(mapRows(rows, (style) => new Map(Object.entries(style ?? {}))));
  return styles ? objectOf(styles.map(([key, some]) => [key, of(some)])) : of(rows);
}

/** `outright` if a component returns the element itself, and `chosen` if it returns a choice of which that is one side. */
function howReturned(element: Node): 'outright' | 'chosen' | undefined {
  let node = parentOf(outermost(element));
  if (node.type === 'ConditionalExpression') return howReturned(node) && 'chosen';
  if (node.type === 'ReturnStatement') while (!isFunction(node)) node = parentOf(node);
  return isFunction(node) && isComponent(node) ? 'outright' : undefined;
}

export function writeElement({ inputs, members }: Model, member: Member, rows: Row<Rendered>[]): string {
  const { chain, component, mayCall, content } = member;
  const { links, owner } = chain;
  const use = links[0]!.element;
  const { variables } = inputs;
  const inputsIn = (code: string): Input[] => [...code.matchAll(placeholder)].map(([, at]) => inputs.list[Number(at)]!);
  const between = { start: owner.openingElement.end, end: owner.closingElement?.start ?? owner.end };
  const evaluated: Input[] = [];

  /** Has the member's own expressions evaluated once and in order, as arguments, if the code would not do that. */
  function bound(code: string): string {
    const all = inputsIn(code);
    const isOwn = (input: Input): boolean => isWithin(input, use) && !isWithin(input, between);
    const needsName = (input: Input): boolean =>
      evaluatedIn(input as Node).some(hasEffect) ||
      (input.type !== 'Identifier' && all.indexOf(input) !== all.lastIndexOf(input));
    const named =
      all.length > 1 && all.filter(isOwn).some(needsName)
        ? inputs.list.filter((input) => all.includes(input) && isOwn(input))
        : [];
    evaluated.push(...named, ...all.filter((input) => !named.includes(input)));
    if (!named.length) return code;
    const body = code.replace(placeholder, (whole, at: string) =>
      named.includes(inputs.list[Number(at)]!) ? namePrefix + at : whole,
    );
    const indexes = named.map((input) => inputs.list.indexOf(input));
    return `((${indexes.map((at) => namePrefix + at).join(', ')}) => (${body}))(${indexes.map((at) => `(\0${at}\0)`).join(', ')})`;
  }

  function attribute([name, values]: [string, Row<unknown>[]]): string {
    if (component && values.some(([, value]) => value === undefined)) {
      const entries = mapRows(values, (value) => (value === undefined ? 'null' : codeOf({ [name]: value })));
      return ` {...${bound(choose(entries, variables))}}`;
    }
    const code = bound(valueOf(name, values, variables));
    return /^"[\w .,:/#-]*"$/.test(code) ? ` ${name}=${code}` : ` ${name}={${code}}`;
  }

  /** What a component adds stands around the content, which stays as it is written. A list is a fragment to React. */
  function childrenOf(value: unknown, isNested = false): string {
    if (content && value === content) return isNested && Array.isArray(value) ? `<>${written}</>` : written;
    if (Array.isArray(value)) return value.map((child) => childrenOf(child, true)).join('');
    if (!isElement(value)) return `{${codeOf(value)}}`;
    const { children, ...others } = value.props;
    const tag = value.type === Fragment ? '' : value.type;
    if (typeof tag !== 'string' || Object.keys(others).length) return leave('it adds a child as it renders');
    return `<${tag}>${childrenOf(children)}</${tag}>`;
  }

  const written = chain.content.length ? inputs.add(between) : '';
  const key = member === members[0] && attributeOf(use, 'key');
  const all =
    byKey(mapRows(rows, ({ attributes }) => attributes)) ??
    leave('the order of its attributes depends on their values');
  const start = (key ? ` ${inputs.add(key)}` : '') + all.map(attribute).join('');
  const plain = rows.filter(([, { tag }]) => tag !== undefined);
  const elements = mapRows(
    plain,
    ({ tag, children }) => [tag!, chain.isSpaced || children === content ? written : childrenOf(children)] as const,
  );
  evaluated.push(...inputsIn(elements[0]![1][1]));
  const name = component && inputs.add(component);
  let code = choose(
    mapRows(elements, ([tag, children]) => `<${name ?? tag}${start}>${children}</${name ?? tag}>`),
    variables,
  );

  const calls = plain.length < rows.length;
  const returned = calls && howReturned(use);
  // An element may be written several times only if that repeats no hook, and no tree of children.
  const isRepeated = returned || !code.startsWith('<');
  const isHeavy = (node: Node): boolean => hasEffect(node) || (node.type === 'JSXElement' && isWithin(node, between));
  const mayBeFunction = 'its child may be a render function';
  if (isRepeated && evaluatedIn(use).some(isHeavy)) leave(returned ? mayBeFunction : 'its tag depends on a prop');
  // Before React 19 a ref is no prop, so `callChild` would lose it.
  if (returned === 'chosen' || (calls && !refIsProp && all.some(([one]) => one === 'ref'))) leave(mayBeFunction);
  checkOrder(use, members[0]!.chain.links[0]!.element, [
    ...(isRepeated ? inputsIn(code.slice(0, code.indexOf('<'))) : []),
    ...evaluated,
  ]);

  // Tools such as Sentry's look for the JSX that a component returns, so there it is not inside a call.
  if (returned) code = `typeof ${mayCall} === "function" ? ${callName}(${code}) : ${code}`;
  return calls && !returned ? `${callName}(${code})` : code;
}
