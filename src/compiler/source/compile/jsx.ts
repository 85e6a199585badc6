// Reads attributes and children from JSX, by the same rules as JSX compilers.
import type { JSXAttribute, JSXElement, JSXFragment, Node } from 'oxc-parser';
import { familyByProp } from '../../../sprinkles/atom.js';
import type { Analysis } from '../analysis/analysis.js';
import { unwrap } from '../analysis/syntax.js';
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
