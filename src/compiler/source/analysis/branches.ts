// Finds the branches of an expression that may be React elements, such as `<A />` and `<B />` in
// `open ? <A /> : <B />`.
import type { Node } from 'oxc-parser';
import type { Analysis } from './analysis.js';
import { resultsOf } from './calls.js';
import { moduleOf } from './module.js';
import { bindingOf } from './scopes.js';
import { isFunction, isWritten, parentOf, unwrap, writtenKey } from './syntax.js';

export function isPrimitive(analysis: Analysis, node: Node): boolean {
  if (node.type === 'JSXText') return true;
  return analysis.evaluate(node).every(({ kind }) => kind === 'literal' || kind === 'text' || kind === 'number');
}

/** The expressions that give the items of `[a, b]` or of `list.map(() => a)`. */
export function itemsOf(node: Node): Node[] | undefined {
  if (node.type === 'ArrayExpression') return node.elements.filter((item) => item !== null);
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  const [callback] = node.arguments;
  const isMap = callee.type === 'MemberExpression' && writtenKey(callee) === 'map';
  return isMap && isFunction(callback) && !callback.id && !callback.async && !callback.generator
    ? resultsOf(callback)
    : undefined;
}

/** Whether a node stores or compares a value as React Compiler's code does: `$[1] = t0`, `t0 = $[1]`, `$[1] !== t0`. */
function isMemoising(node: Node): boolean {
  if (node.type !== 'AssignmentExpression' && node.type !== 'BinaryExpression') return false;
  return [node.left, node.right].some((side) => {
    const cache = side.type === 'MemberExpression' && bindingOf(side.object)?.declarations[0]?.parent;
    const make =
      cache &&
      cache.type === 'VariableDeclarator' &&
      cache.init?.type === 'CallExpression' &&
      bindingOf(cache.init.callee);
    return make && /^react[/-]compiler-runtime$/.test(moduleOf(node).imports.get(make)?.source ?? '');
  });
}

/** Everything that is assigned to a local variable, if this node is the only place that reads it. */
function heldOnlyFor(node: Node): Node[] | undefined {
  const binding = bindingOf(node);
  if (!binding?.scope.parent || !/^(const|let)$/.test(binding.kind)) return undefined;
  const held: Node[] = [];
  for (const place of [...binding.declarations, ...binding.references]) {
    const parent = parentOf(place);
    if (place === node || isMemoising(parent)) continue;
    const isStatement = parent.type === 'AssignmentExpression' && parentOf(parent).type === 'ExpressionStatement';
    if (isStatement && parent.left === place && parent.operator === '=') held.push(parent.right);
    else if (parent.type !== 'VariableDeclarator' || parent.id !== place || isWritten(parentOf(parent)))
      return undefined;
    else if (parent.init) held.push(parent.init);
  }
  return held;
}

/** The branches of an expression that may be elements. It looks through conditionals and local variables. */
export function elementsIn(analysis: Analysis, expression: Node): Node[] {
  const node = unwrap(expression);
  if (isPrimitive(analysis, node)) return [];
  // `&&` returns its left side only when that is falsy, and an element never is.
  const sides = node.type === 'LogicalExpression' && (node.operator === '&&' ? [node.right] : [node.left, node.right]);
  const branches =
    node.type === 'ConditionalExpression' ? [node.consequent, node.alternate] : sides || heldOnlyFor(node);
  return branches?.flatMap((branch) => elementsIn(analysis, branch)) ?? [node];
}
