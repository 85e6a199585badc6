// Helpers for the syntax tree, which is ESTree with JSX and TypeScript.
import type { ArrowFunctionExpression, CallExpression, Function as PlainFunction, Node } from 'oxc-parser';

export type FunctionNode = PlainFunction | ArrowFunctionExpression;

export function isFunction(node: Node | undefined): node is FunctionNode {
  const type = node?.type;
  return type === 'ArrowFunctionExpression' || type === 'FunctionExpression' || type === 'FunctionDeclaration';
}

/** Syntax that has the value of the expression inside it. */
const wrappers = new Set([
  'ChainExpression',
  'JSXExpressionContainer',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

/** The expression inside `as`, `satisfies`, `!`, an optional chain and JSX's braces. */
export function unwrap(node: Node): Node {
  return wrappers.has(node.type) ? unwrap((node as { expression: Node }).expression) : node;
}

/** The reverse of `unwrap`: the expression with all the wrappers around it. */
export function outermost(node: Node): Node {
  return node.parent && wrappers.has(node.parent.type) ? outermost(node.parent) : node;
}

/** Only the program has no parent, and this is never called for the program. */
export function parentOf(node: Node): Node {
  return node.parent!;
}

/** The name in `a.name`, `{ name: 1 }`, `a['name']` or `name="1"`. A computed key gives `undefined`. */
export function writtenKey(node: Node): string | undefined {
  const key = 'key' in node ? node.key : 'property' in node ? node.property : 'name' in node ? node.name : undefined;
  if (typeof key !== 'object' || !key) return undefined;
  if (key.type === 'Literal') return String(key.value);
  const isName = key.type === 'Identifier' || key.type === 'JSXIdentifier';
  return isName && !('computed' in node && node.computed) ? key.name : undefined;
}

/** Whether something is stored in this name or member, by assignment, destructuring, a loop, `++` or `delete`. */
export function isWritten(target: Node): boolean {
  const node = outermost(target);
  const parent = parentOf(node);
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.value === node && parentOf(parent).type === 'ObjectPattern';
    default:
      return false;
  }
}

/** Whether a function is a component by React's convention: it has a capital name, perhaps through `memo` or `forwardRef`. */
export function isComponent(fn: FunctionNode): boolean {
  if (fn.id) return /^[A-Z]/.test(fn.id.name);
  const parent = parentOf(outermost(fn));
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'Identifier' && /^[A-Z]/.test(parent.id.name);
  return parent.type === 'CallExpression' && isReactWrapper(parent);
}

/** The last name in what a call calls: `memo` for `memo(…)` and for `React.memo(…)`. */
export function calledName({ callee }: CallExpression): string | undefined {
  return callee.type === 'Identifier' ? callee.name : writtenKey(callee);
}

export function isReactWrapper(call: CallExpression): boolean {
  const name = calledName(call);
  return name === 'memo' || name === 'forwardRef';
}
