// Finds the element that a component finally renders, through `asChild` and `render`, and the children inside that
// element.
import { cloneElement, Fragment } from 'react';
import type { AnyProps } from '../sprinkles/types.js';
import { isBoundary, isElement, mapChildren, rendersNothing, resolveLazy, type AnyElement } from './children.js';
import { definitionOf, registry, type Definition } from './definition.js';

function isSlottable(node: unknown): boolean {
  return isElement(node) && registry.slottables.has(node.type as object);
}

/** Unlike `listContent`, this does not open a fragment, since `asChild` must refuse one. */
function listChildren(children: unknown): unknown[] {
  const node = resolveLazy(children);
  return Array.isArray(node) ? node.flatMap(listChildren) : rendersNothing(node) ? [] : [node];
}

/** The element for `asChild` to merge into: `null` if there is no child, `undefined` if it is no single element. */
export function slotChild(children: unknown): AnyElement | null | undefined {
  if (isElement(children) && children.type !== Fragment && !isSlottable(children)) return children;
  const list = listChildren(children);
  const marker = list.find(isSlottable) as AnyElement | undefined;
  if (marker) {
    const holder = typeof marker.props.children === 'function' ? 'child' : 'children';
    const child = slotChild(marker.props[holder]);
    const surround = (content: unknown): unknown =>
      mapChildren(children, (node) => (node === marker ? cloneElement(marker, { [holder]: content }) : node));
    return child && mapElementContent(child, surround);
  }
  const [child = null] = list;
  return child === null || (list.length === 1 && isElement(child) && child.type !== Fragment) ? child : undefined;
}

/** Whether `asChild` applies. `render` takes precedence over it. */
function usesChild({ asChild, render }: AnyProps): boolean {
  return Boolean(asChild) && !render;
}

/** The element that these props merge into: the `asChild` child, or the `render` element. */
export function innerElement(props: AnyProps): AnyElement | undefined {
  const inner = usesChild(props) ? slotChild(props.children) : resolveLazy(props.render);
  return isElement(inner) ? inner : undefined;
}

/** An element's props, with any that its component sets itself. */
export function propsOf({ type, props }: AnyElement): AnyProps {
  return definitionOf(type)?.withDefaults?.(props) ?? props;
}

/** The tag that an element of this type finally renders, if that is known. */
export function tagOf(type: unknown, props: AnyProps): string | undefined {
  if (typeof type === 'string') return type;
  if (isBoundary(type)) {
    const inner = slotChild(props.children);
    return inner ? tagOf(inner.type, inner.props) : undefined;
  }
  const definition = definitionOf(type);
  return definition && tagFrom(definition, props);
}

/** As `tagOf`, for a Sheer component whose definition is at hand. */
export function tagFrom(definition: Definition, props: AnyProps): string | undefined {
  if (props.asChild || props.render) {
    const inner = innerElement(props);
    return inner && tagOf(inner.type, inner.props);
  }
  if (typeof props.children === 'function') return undefined;
  const as = props.as ?? definition.tagFor?.(props) ?? definition.as;
  return typeof as === 'string' ? as : tagOf(as, {});
}

function mapElementContent(element: AnyElement, change: (children: unknown) => unknown): AnyElement {
  const { type, props } = element;
  const inner = isBoundary(type) && slotChild(props.children);
  if (inner) {
    const changed = mapElementContent(inner, change);
    return changed === inner ? element : cloneElement(element, { children: changed });
  }
  const changed = mapContent(props, change);
  return changed === props ? element : cloneElement(element, changed);
}

/** Changes the children of the element that is finally rendered. If they stay the same, it returns the same props. */
export function mapContent(props: AnyProps, change: (children: unknown) => unknown): AnyProps {
  const inner = innerElement(props);
  if (inner && (usesChild(props) || inner.props.children !== undefined)) {
    const changed = mapElementContent(inner, change);
    return changed === inner ? props : { ...props, [usesChild(props) ? 'children' : 'render']: changed };
  }
  if (usesChild(props) || typeof props.children === 'function') return props;
  const children = change(props.children);
  return children === props.children ? props : { ...props, children };
}
