// With `asChild` or `render`, a component merges into an element, which may itself merge into another. These functions
// walk that chain.
import { cloneElement } from 'react';
import { isBoundary, type AnyElement } from './children.js';
import { innerElement, slotChild } from './target.js';
import type { AnyProps } from '../sprinkles/types.js';

/** If an element is Suspense or a provider, the element inside it. That one gets the props. */
function childOfBoundary({ type, props }: AnyElement): AnyElement | undefined {
  return (isBoundary(type) && slotChild(props.children)) || undefined;
}

/** The element that gets a component's props next. */
export function nextElement(props: AnyProps): AnyElement | undefined {
  let element = innerElement(props);
  while (element && childOfBoundary(element)) element = childOfBoundary(element);
  return element;
}

/** The props, with another element in the place of their `nextElement`. */
export function replaceNext(props: AnyProps, next: AnyElement): AnyProps {
  function rebuild(element: AnyElement | undefined): AnyElement {
    const inner = element && childOfBoundary(element);
    return inner ? cloneElement(element, { children: rebuild(inner) }) : next;
  }
  return { ...props, [props.render ? 'render' : 'children']: rebuild(innerElement(props)) };
}

/** A component's props, and then those of each element down the chain. */
export function chainOf(props: AnyProps): AnyProps[] {
  const next = nextElement(props);
  return next ? [props, ...chainOf(next.props)] : [props];
}
