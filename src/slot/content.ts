// For components that add something beside their children, as Button adds its icon, whichever form of composition is
// used.
import { cloneElement } from 'react';
import { isElement, mapChildren } from './children.js';
import { definitionOf } from './definition.js';
import { mapContent } from './target.js';
import type { AnyProps } from '../sprinkles/types.js';
import { chainOf, nextElement, replaceNext } from './chain.js';

type Change = (content: unknown) => unknown;
type FunctionChild = (given: AnyProps, ...rest: unknown[]) => unknown;

/**
 * In what a function child returned, changes the content of each element that the props were spread on. Their
 * `className` identifies them.
 */
function changeSpreadTargets(nodes: unknown, className: string, change: Change): unknown {
  return mapChildren(nodes, (node) => {
    if (!isElement(node)) return node;
    const { props } = node;
    if (typeof props.className === 'string' && props.className.includes(className))
      return cloneElement(node, changeContent(props, change, node.type));
    const children = changeSpreadTargets(props.children, className, change);
    return children === props.children ? node : cloneElement(node, { children });
  });
}

/**
 * As `mapContent`, and also inside what a function child returns. `type` is given for an element further down the
 * chain.
 */
export function changeContent(props: AnyProps, change: Change, type?: unknown): AnyProps {
  const inner = nextElement(props);
  if (inner && chainOf(inner.props).some(({ children }) => typeof children === 'function')) {
    return replaceNext(props, cloneElement(inner, changeContent(inner.props, change, inner.type)));
  }
  if (typeof props.children !== 'function') return mapContent(props, change);

  const call = props.children as FunctionChild;
  // A Sheer component calls a function child to get the whole element. Any other, such as a router's link, calls it to
  // get the content.
  const makesElement = [type, props.as].every((owner) => !owner || typeof owner === 'string' || definitionOf(owner));
  const children: FunctionChild = (given, ...rest) =>
    makesElement ? changeSpreadTargets(call(given), given.className as string, change) : change(call(given, ...rest));
  return { ...props, children };
}
