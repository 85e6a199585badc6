// JSX as its compilers read it.
import type { JSXAttribute, JSXElement, JSXFragment, Node } from 'oxc-parser';
import { familyByProp } from '../../../sprinkles/atom.js';
import type { Analysis } from '../analysis/analysis.js';
import { resultsOf } from '../analysis/calls.js';
import { moduleOf } from '../analysis/module.js';
import { bindingOf } from '../analysis/scopes.js';
import { isFunction, isWritten, parentOf, unwrap, writtenKey } from '../analysis/syntax.js';
import { primitivesOf, type Primitive } from '../analysis/values.js';

export function nameOf({ name }: JSXAttribute): string {
  return name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`;
}

export function attributesOf(element: JSXElement): JSXAttribute[] {
  return element.openingElement.attributes.filter((attribute) => attribute.type === 'JSXAttribute');
}

export function attributeOf(element: JSXElement, name: string): JSXAttribute | undefined {
  return attributesOf(element).findLast((attribute) => nameOf(attribute) === name);
}

/** The expressions that are spread into an element. */
export function spreadsOf({ openingElement }: JSXElement): Node[] {
  return openingElement.attributes.flatMap((one) => (one.type === 'JSXSpreadAttribute' ? one.argument : []));
}

export function hasSpread(element: JSXElement): boolean {
  return spreadsOf(element).length > 0;
}

/** The entries of an expression, if it is one constant object of style props with one value each. */
export function stylesIn(analysis: Analysis, node: Node): [string, Primitive][] | undefined {
  const [object, ...others] = analysis.evaluate(node);
  if (object?.kind !== 'object' || others.length || object.change() !== 'never') return undefined;
  const contents = object.contents();
  const entries = [...contents.entries].flatMap(([name, values]): [string, Primitive][] => {
    const known = primitivesOf(values);
    return known?.length === 1 && familyByProp.has(name) ? [[name, known[0]]] : [];
  });
  return entries.length === contents.entries.size && !contents.others.length ? entries : undefined;
}

/** The children that React gets: no comments, and no white space between lines. */
export function childrenOf({ children }: JSXElement | JSXFragment): Node[] {
  return children.filter((child) =>
    child.type === 'JSXText'
      ? !/^[ \t]*[\r\n][ \t\r\n]*$/.test(child.raw ?? child.value)
      : unwrap(child).type !== 'JSXEmptyExpression',
  );
}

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

/** All that is stored in a local variable, if this is the only place that reads it. */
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

/** The expressions that may give an element as the value of one, through choices and local variables. */
export function elementsIn(analysis: Analysis, expression: Node): Node[] {
  const node = unwrap(expression);
  if (isPrimitive(analysis, node)) return [];
  // What `&&` gives of its left side is falsy, and so no element.
  const sides = node.type === 'LogicalExpression' && (node.operator === '&&' ? [node.right] : [node.left, node.right]);
  const branches =
    node.type === 'ConditionalExpression' ? [node.consequent, node.alternate] : sides || heldOnlyFor(node);
  return branches?.flatMap((branch) => elementsIn(analysis, branch)) ?? [node];
}
