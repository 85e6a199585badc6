// Writes the JSX of one plain element, from what a member rendered in each case.
import type { Node } from 'oxc-parser';
import { Fragment } from 'react';
import { isElement } from '../../../slot/children.js';
import { refIsProp } from '../../../slot/merge-into.js';
import { isComponent, isFunction, outermost, parentOf } from '../analysis/syntax.js';
import { byKey, choose, mapRows, type Row } from './cases.js';
import { checkOrder, evaluatedIn, hasEffect, isWithin } from './effects.js';
import { namePrefix, placeholder, type Input } from './inputs.js';
import { attributeOf } from './jsx.js';
import { bailOut } from './bailout.js';
import type { Member, Model } from './model.js';
import { codeOf, valueOf } from './values.js';

export interface Rendered {
  /** It has none where a function child makes the element. */
  tag: string | undefined;
  attributes: Map<string, unknown>;
  children: unknown;
}

/** `outright` for `return <Card />`, and `chosen` for `return open ? <Card /> : null`. */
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

  /**
   * If the code would repeat or reorder the member's expressions, wraps it in a function that takes them as arguments:
   * `((a) => …)(next())`.
   */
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

  /**
   * The JSX for the children: the written content, with whatever the component added around it. Where the component
   * nests several written children in an array, they get a fragment.
   */
  function childrenOf(value: unknown, isNested = false): string {
    if (content && value === content) return isNested && Array.isArray(value) ? `<>${written}</>` : written;
    if (Array.isArray(value)) return value.map((child) => childrenOf(child, true)).join('');
    if (!isElement(value)) return `{${codeOf(value)}}`;
    const { children, ...others } = value.props;
    const tag = value.type === Fragment ? '' : value.type;
    if (typeof tag !== 'string' || Object.keys(others).length) return bailOut('it adds a child as it renders');
    return `<${tag}>${childrenOf(children)}</${tag}>`;
  }

  const written = chain.content.length ? inputs.add(between) : '';
  const key = member === members[0] && attributeOf(use, 'key');
  const all =
    byKey(mapRows(rows, ({ attributes }) => attributes)) ??
    bailOut('the order of its attributes depends on their values');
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
  // Writing the element once for each branch must not repeat a hook call or a large tree of children.
  const isRepeated = returned || !code.startsWith('<');
  const isHeavy = (node: Node): boolean => hasEffect(node) || (node.type === 'JSXElement' && isWithin(node, between));
  const mayBeFunction = 'its child may be a render function';
  if (isRepeated && evaluatedIn(use).some(isHeavy)) bailOut(returned ? mayBeFunction : 'its tag depends on a prop');
  // Before React 19 a ref is no prop, so `callChild` would lose it.
  if (returned === 'chosen' || (calls && !refIsProp && all.some(([one]) => one === 'ref'))) bailOut(mayBeFunction);
  checkOrder(use, members[0]!.chain.links[0]!.element, [
    ...(isRepeated ? inputsIn(code.slice(0, code.indexOf('<'))) : []),
    ...evaluated,
  ]);

  // Tools such as Sentry's look for the JSX that a component returns, so there it is not inside a call.
  if (returned) code = `typeof ${mayCall} === "function" ? ${namePrefix}callChild(${code}) : ${code}`;
  return calls && !returned ? `${namePrefix}callChild(${code})` : code;
}
