// Compiled code may move, repeat or drop an expression. This file checks that no side effect makes that observable.
import type { JSXElement, Node } from 'oxc-parser';
import { bindingOf, childrenOf } from '../analysis/scopes.js';
import { isFunction, isWritten } from '../analysis/syntax.js';
import type { Input } from './inputs.js';
import { attributeOf } from './jsx.js';
import { bailOut } from './bailout.js';

/** A node and its descendants, without the bodies of functions, which do not run yet. */
export function evaluatedIn(node: Node): Node[] {
  return isFunction(node) ? [] : [node, ...childrenOf(node).flatMap(evaluatedIn)];
}

export function hasEffect(node: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === 'delete';
  return /^(Call|New|Assignment|Update|Await|Yield|Import|TaggedTemplate|Class)Expression$/.test(node.type);
}

export function isWithin(inner: Input, outer: Input | undefined): boolean {
  return outer !== undefined && inner.start >= outer.start && inner.end <= outer.end;
}

/** Whether an expression has the same value whatever runs before it. */
function isOrderIndependent(node: Node): boolean {
  return evaluatedIn(node).every((part) => {
    const binding = bindingOf(part);
    if (binding) return binding.kind !== 'import' && !binding.references.some(isWritten);
    return /^(Literal|Template\w+|(Binary|Logical|Conditional|Unary)Expression)$/.test(part.type);
  });
}

/** Bails out unless evaluating the inputs in this order runs each side effect once, and in the original order. */
export function checkOrder(use: JSXElement, first: JSXElement, inputs: readonly Input[]): void {
  // A key is evaluated after the children, both before and after compiling.
  const effects = evaluatedIn(first).filter((node) => hasEffect(node) && !isWithin(node, attributeOf(first, 'key')));
  const before = (position: number): number => effects.filter(({ end }) => end <= position).length;
  let done = before(use.start);
  for (const input of [...inputs, { start: use.end, end: use.end }] as Input[]) {
    if (input.type && isOrderIndependent(input)) continue;
    if (before(input.start) !== done)
      bailOut('a call in its props or children would run out of order, or more than once');
    done = before(input.end);
  }
}
