import { cloneElement, version, type ElementType, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { rivalClasses } from '../sprinkles/merge-classes.js';
import { resolveStyles } from '../sprinkles/resolve.js';
import { createSplitter } from '../sprinkles/splitter.js';
import type { AnyProps } from '../sprinkles/types.js';
import { isElement, resolveLazy, type AnyElement } from './children.js';
import { definitionOf } from './definition.js';
import { assignLook, mergeProps } from './merge-props.js';
import { slotChild } from './target.js';

type Render = (props: AnyProps) => ReactNode;

/** From React 19, `ref` is a prop like any other. */
export const refIsProp = /* @__PURE__ */ parseInt(version) >= 19;

// A foreign component may forward style props to one of ours, or mean something else by those
// names. So they are read, with no warning.
const splitForeign = /* @__PURE__ */ createSplitter(resolveStyles);

function mergeInto(element: AnyElement, outer: AnyProps): ReactNode {
  const { type, props } = element;
  if (typeof type !== 'string' && typeof outer.className === 'string') {
    // The child will let our `className` beat its style props, so those go into it here.
    const own = (definitionOf(type)?.split ?? splitForeign)(props);
    const className = rivalClasses(own.className ?? '', outer.className);
    if (className) assignLook(outer, outer, { className, style: own.style });
  }
  return cloneElement(
    element,
    mergeProps(outer, refIsProp ? props : { ...props, ref: (element as { ref?: unknown }).ref }),
  );
}

/** Renders `html` in the form of composition that `props` ask for. `html` is used up. */
export function compose(name: string, tag: ElementType, props: AnyProps, html: AnyProps): ReactNode {
  const { asChild, children } = props;
  const type = (props.as ?? tag) as ElementType;
  const render = props.render && resolveLazy(props.render);

  if (typeof render === 'function') return (render as Render)(html);
  if (isElement(render)) return mergeInto(render, html);
  if (process.env.NODE_ENV !== 'production' && render) {
    throw new Error(`Sheer: <${name} render> needs an element or a function. For a tag or a component, use "as".`);
  }
  // With `as={Component}`, a function child is that component's business.
  const callsChild = typeof children === 'function' && (asChild || typeof type === 'string');
  if (!asChild && !callsChild) return jsx(type, html);

  // `children` is mostly the last key, which an engine deletes cheaply.
  delete html.children;
  if (callsChild) return (children as Render)(html);
  const child = slotChild(children);
  if (child === undefined) {
    throw new Error(
      `Sheer: <${name} asChild> needs one element. Wrap its children in one, mark one with Slottable, or remove asChild.`,
    );
  }
  return child && mergeInto(child, html);
}
