// Compiled code moves, repeats and drops expressions. This makes sure that none of them can tell.
import type { JSXElement, Node } from 'oxc-parser';
import { bindingOf, childrenOf } from '../analysis/scopes.js';
import { isFunction, isWritten } from '../analysis/syntax.js';
import type { Input } from './inputs.js';
import { attributeOf } from './jsx.js';
import { bailOut } from './bailout.js';

/** The nodes that are evaluated along with one. */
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

/** Whether an expression gives the same, whatever runs before it. */
function isOrderIndependent(node: Node): boolean {
  return evaluatedIn(node).every((part) => {
    const binding = bindingOf(part);
    if (binding) return binding.kind !== 'import' && !binding.references.some(isWritten);
    return /^(Literal|Template\w+|(Binary|Logical|Conditional|Unary)Expression)$/.test(part.type);
  });
}

/** Leaves a use unless, with its inputs evaluated in this order, each effect happens once and each read sees the same. */
export function checkOrder(use: JSXElement, first: JSXElement, inputs: readonly Input[]): void {
  // A key is evaluated after the children, in both.
  const effects = evaluatedIn(first).filter((node) => hasEffect(node) && !isWithin(node, attributeOf(first, 'key')));
  const before = (position: number): number => effects.filter(({ end }) => end <= position).length;
  let done = before(use.start);
  for (const input of [...inputs, { start: use.end, end: use.end }] as Input[]) {
    if (input.type && isOrderIndependent(input)) continue;
    if (before(input.start) !== done)
      bailOut('a call in its props or children would run out of order, or not just once');
    done = before(input.end);
  }
}
