// Where a component reads one of its props.
import type { Node } from 'oxc-parser';
import { moduleOf } from './module.js';
import { bindingOf } from './scopes.js';
import { outermost, parentOf, writtenKey, type FunctionNode } from './syntax.js';

/** `undefined` stands for a place where the props escape, so that other reads may exist. */
type Reads = (Node | undefined)[];

/** The reads of a prop, given the pattern or the variable that receives the props. */
function through(target: Node, prop: string): Reads {
  if (target.type === 'ObjectPattern') {
    const named = target.properties.filter((one) => one.type === 'Property' && (writtenKey(one) ?? prop) === prop);
    const rest = target.properties.find((one) => one.type === 'RestElement');
    if (!named.length) return rest ? through(rest.argument, prop) : [];
    return named.flatMap(({ value }) => (value && bindingOf(value)?.references) ?? undefined);
  }
  return (bindingOf(target)?.references ?? [undefined]).flatMap((reference) => {
    const parent = reference && parentOf(outermost(reference));
    if (parent?.type === 'VariableDeclarator') return through(parent.id, prop);
    const key =
      parent?.type === 'MemberExpression' || parent?.type === 'JSXMemberExpression' ? writtenKey(parent) : undefined;
    return key === undefined ? undefined : key === prop ? parent : [];
  });
}

/** Whether a function may reach its props without a parameter. */
export function readsArguments(component: FunctionNode): boolean {
  return /\barguments\b/.test(moduleOf(component).text.slice(component.start, component.end));
}

/** Each expression that reads a prop, such as `children` or `props.children`, unless the props also go where they cannot be followed. */
export function readsOfProp(component: FunctionNode, prop: string): Node[] | undefined {
  const [props] = component.params;
  if (readsArguments(component)) return undefined;
  const reads = props ? through(props, prop) : [];
  return reads.every((read) => read !== undefined) ? reads : undefined;
}
