import { cloneElement } from 'react';
import type { AnyElement } from '../../slot/children.js';
import { mergeProps } from '../../slot/merge-props.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { chainOf, nextElement, replaceNext } from '../../slot/chain.js';
import { findControl, renderProp, replaceElement } from './find-control.js';

/** What a control or a group needs to know of its Field. */
export interface Links {
  id?: string | undefined;
  'aria-labelledby'?: string | undefined;
  'aria-describedby'?: string | undefined;
  'aria-invalid'?: true | undefined;
}

/** The id that an element already has, anywhere in its `asChild` or `render` chain. */
export function ownId(props: AnyProps): string | undefined {
  return chainOf(props).findLast(({ id }) => id)?.id as string | undefined;
}

/** Adds the links to the innermost element, whose props win. Its own id stays, and its own references come first. */
export function addLinks(props: AnyProps, links: Links): AnyProps {
  const inner = nextElement(props);
  if (inner) {
    const linked = cloneElement(inner, addLinks(inner.props, { ...links, id: ownId(props) ?? links.id }));
    return replaceNext(props, linked);
  }
  const own = { 'aria-labelledby': props['aria-labelledby'], 'aria-describedby': props['aria-describedby'] };
  return { ...props, ...mergeProps(own, { ...links, id: props.id || links.id }) };
}

/** The children, with their control linked. */
export function joinControl(children: unknown, control: AnyElement, links: Links): unknown {
  const key = renderProp(control);
  if (!key) return replaceElement(children, control, cloneElement(control, addLinks(control.props, links)));

  const render = control.props[key] as (...args: unknown[]) => unknown;
  function renderLinked(...args: unknown[]): unknown {
    const rendered = render(...args);
    const found = findControl(rendered);
    return found ? joinControl(rendered, found, links) : rendered;
  }
  return replaceElement(children, control, cloneElement(control, { [key]: renderLinked }));
}
