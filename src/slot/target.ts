// Finds the element that a component ends as, and the children that end up inside it.
import { cloneElement, Fragment } from 'react';
import type { AnyProps } from '../sprinkles/types.js';
import { isElement, mapChildren, rendersNothing, resolveLazy, type AnyElement } from './children.js';
import { definitionOf } from './definition.js';
import { Slottable } from './slottable.js';

function isSlottable(node: unknown): node is AnyElement {
  return isElement(node) && node.type === Slottable;
}

function listChildren(children: unknown): unknown[] {
  const node = resolveLazy(children);
  return Array.isArray(node) ? node.flatMap(listChildren) : rendersNothing(node) ? [] : [node];
}

/** The element for `asChild` to merge into: `null` if there is no child, `undefined` if it is no single element. */
export function slotChild(children: unknown): AnyElement | null | undefined {
  if (isElement(children) && typeof children.type !== 'symbol' && children.type !== Slottable) return children;
  const list = listChildren(children);
  const marker = list.find(isSlottable);
  if (marker) {
    const child = slotChild(marker.props.children);
    const surround = (content: unknown): unknown =>
      mapChildren(children, (node) => (node === marker ? cloneElement(marker, { children: content }) : node));
    return child && cloneElement(child, mapContent(child.props, surround));
  }
  const [child = null] = list;
  return child === null || (list.length === 1 && isElement(child) && child.type !== Fragment) ? child : undefined;
}

/** The element that some props hand their node to, by `asChild` or `render`. */
export function innerElement(props: AnyProps): AnyElement | undefined {
  const inner = props.asChild ? slotChild(props.children) : resolveLazy(props.render);
  return isElement(inner) ? inner : undefined;
}

/** The tag that an element of `type` ends as, where that can be told. */
export function tagOf(type: unknown, props: AnyProps): string | undefined {
  if (typeof type === 'string') return type;
  const definition = definitionOf(type);
  if (!definition) return undefined;
  if (props.asChild || props.render) {
    const inner = innerElement(props);
    return inner && tagOf(inner.type, inner.props);
  }
  if (typeof props.children === 'function') return undefined;
  const as = props.as ?? definition.tagFor?.(props) ?? definition.as;
  return typeof as === 'string' ? as : tagOf(as, {});
}

/** Replaces the children of the node that some props end as. If they stay, so do the props. */
export function mapContent(props: AnyProps, change: (children: unknown) => unknown): AnyProps {
  const inner = innerElement(props);
  if (inner && (props.asChild || inner.props.children !== undefined)) {
    const changed = mapContent(inner.props, change);
    return changed === inner.props
      ? props
      : { ...props, [props.asChild ? 'children' : 'render']: cloneElement(inner, changed) };
  }
  if (props.asChild || typeof props.children === 'function') return props;
  const children = change(props.children);
  return children === props.children ? props : { ...props, children };
}
