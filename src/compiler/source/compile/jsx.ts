// JSX as its compilers read it.
import type { JSXAttribute, JSXElement, JSXFragment, Node } from 'oxc-parser';
import { familyByProp } from '../../../sprinkles/atom.js';
import type { Analysis } from '../analysis/analysis.js';
import { bindingOf } from '../analysis/scopes.js';
import { isFunction, parentOf, unwrap, writtenKey, type FunctionNode } from '../analysis/syntax.js';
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

/** The expressions whose value a choice may have. What `&&` gives of its left side is falsy, and so no element. */
export function branchesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
}

export function isPrimitive(analysis: Analysis, node: Node): boolean {
  if (node.type === 'JSXText') return true;
  return analysis.evaluate(node).every(({ kind }) => kind === 'literal' || kind === 'text' || kind === 'number');
}

export function returnsOf({ body }: FunctionNode): Node[] {
  function inStatement(node: Node | null | undefined): Node[] {
    switch (node?.type) {
      case 'ReturnStatement':
        return node.argument ? [node.argument] : [];
      case 'BlockStatement':
        return node.body.flatMap(inStatement);
      case 'IfStatement':
        return [node.consequent, node.alternate].flatMap(inStatement);
      case 'SwitchStatement':
        return node.cases.flatMap(({ consequent }) => consequent.flatMap(inStatement));
      case 'TryStatement':
        return [node.block, node.handler?.body, node.finalizer].flatMap(inStatement);
      case 'DoWhileStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'ForStatement':
      case 'LabeledStatement':
      case 'WhileStatement':
      case 'WithStatement':
        return inStatement(node.body);
      default:
        return [];
    }
  }
  return !body || body.type === 'BlockStatement' ? inStatement(body) : [body];
}

/** The expressions that give the items of `[a, b]` or of `list.map(() => a)`. */
export function itemsOf(node: Node): Node[] | undefined {
  if (node.type === 'ArrayExpression') return node.elements.filter((item) => item !== null);
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  const [callback] = node.arguments;
  const isMap = callee.type === 'MemberExpression' && writtenKey(callee) === 'map';
  return isMap && isFunction(callback) && !callback.id && !callback.async && !callback.generator
    ? returnsOf(callback)
    : undefined;
}

/** What a local constant holds, if this is the only place that reads it. */
export function heldOnlyFor(node: Node): Node | undefined {
  const binding = bindingOf(node);
  if (binding?.kind !== 'const' || !binding.scope.parent || binding.references.length > 1) return undefined;
  const declarator = parentOf(binding.declarations[0]!);
  return (declarator.type === 'VariableDeclarator' && declarator.init) || undefined;
}
