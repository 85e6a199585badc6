import { cloneElement, createElement, type ElementType } from 'react';
import type { AnyElement } from '../../slot/children.js';
import { definitionOf } from '../../slot/definition.js';
import { innerElement } from '../../slot/target.js';
import type { AnyProps } from '../../sprinkles/types.js';

function asDialog(element: AnyElement): AnyElement {
  const { type, props, key } = element;
  // From a Server Component, a layout arrives as the `div` that it rendered.
  if (type === 'div' && /(^| )sh-[A-Z]/.test(props.className as string))
    return createElement<AnyProps>('dialog', { ...props, key });
  if (!definitionOf(type)) return element;
  return cloneElement(element, props.as || props.asChild || props.render ? endAsDialog(props) : { as: 'dialog' });
}

/** Makes a Sheer component that the props compose with render a `dialog`, unless it was given a tag. */
export function endAsDialog(props: AnyProps): AnyProps {
  const inner = innerElement(props);
  if (inner) return { ...props, [props.render ? 'render' : 'children']: asDialog(inner) };
  if (props.asChild || props.render || !definitionOf(props.as)) return props;
  return { ...props, as: undefined, render: createElement(props.as as ElementType, { as: 'dialog' }) };
}
