// A component may hand its node to an element by `asChild` or `render`, and that element to another. This follows them.
import { cloneElement } from 'react';
import { isBoundary, type AnyElement } from './children.js';
import { innerElement, slotChild } from './target.js';
import type { AnyProps } from '../sprinkles/types.js';

/** The element inside a Suspense or a provider, which takes no props itself. */
function behind({ type, props }: AnyElement): AnyElement | undefined {
  return (isBoundary(type) && slotChild(props.children)) || undefined;
}

/** The element that gets a component's props next. */
export function nextElement(props: AnyProps): AnyElement | undefined {
  let element = innerElement(props);
  while (element && behind(element)) element = behind(element);
  return element;
}

/** The props, with another element in the place of their `nextElement`. */
export function replaceNext(props: AnyProps, next: AnyElement): AnyProps {
  function rebuild(element: AnyElement | undefined): AnyElement {
    const inner = element && behind(element);
    return inner ? cloneElement(element, { children: rebuild(inner) }) : next;
  }
  return { ...props, [props.render ? 'render' : 'children']: rebuild(innerElement(props)) };
}

/** A component's props, and then those of each element that it hands its node to. */
export function chainOf(props: AnyProps): AnyProps[] {
  const next = nextElement(props);
  return next ? [props, ...chainOf(next.props)] : [props];
}
