import { Fragment, type ElementType, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { checkForwarded } from '../sprinkles/development/check-forwarded.js';
import { warnOnce } from '../sprinkles/development/warn.js';
import type { AnyProps } from '../sprinkles/types.js';
import { isBoundary, isElement, resolveLazy } from './children.js';
import { definitionOf } from './definition.js';
import { mergeInto, mergeIntoChild } from './merge-into.js';

type Render = (props: AnyProps) => ReactNode;

/** Reports a misuse of `as`, `asChild` or `render`. Call it only in development. */
export function checkForms(name: string, props: AnyProps): void {
  const render = resolveLazy(props.render);
  if (render && typeof render !== 'function' && !isElement(render)) {
    throw new Error(`Sheer: <${name} render> needs an element or a function. For a tag or a component, use "as".`);
  }
  // `as` beside either is no mistake: it may be a wrapper's default tag.
  if (props.render && props.asChild)
    warnOnce(`${name} has both render and asChild, so asChild is ignored. Keep one, or nest two components.`);

  const isEmptyBoundary = isElement(render) && isBoundary(render.type) && !render.props.children;
  const as = render || props.asChild ? undefined : props.as;
  if ((isElement(render) ? render.type : as) === Fragment || isBoundary(as) || isEmptyBoundary) {
    warnOnce(
      `${name} lost its props, since a fragment, Suspense or a provider has no element to take them. Put that around the ${name}.`,
    );
  }
}

/**
 * Renders the element with the props in `html`, following `as`, `asChild`, `render` or a function child. Mutates
 * `html`.
 */
export function compose(name: string, tag: ElementType, props: AnyProps, html: AnyProps): ReactNode {
  const { asChild, children } = props;
  const type = (props.as ?? tag) as ElementType;
  const render = props.render && resolveLazy(props.render);

  if (typeof render === 'function') return (render as Render)(html);
  if (isElement(render)) return mergeInto(name, render, html);
  // With `as={Component}`, a function child is passed on to that component.
  const callsChild = typeof children === 'function' && (asChild || typeof type === 'string');
  // Reading `process.env` is slow on a server that does not bundle Sheer, so the test for a plain tag comes first.
  if (typeof type !== 'string' && process.env.NODE_ENV !== 'production' && !asChild && !definitionOf(type))
    checkForwarded(name, html);
  if (!asChild && !callsChild) return jsx(type, html);

  if (callsChild) {
    const { children: _, ...childless } = html;
    return (children as Render)(childless);
  }
  // Merging skips `undefined`. `delete` would make every later read of the object slow.
  html.children = undefined;
  return mergeIntoChild(name, children, html);
}
