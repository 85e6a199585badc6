import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { definitionOf } from '../../slot/definition.js';
import { slotChild } from '../../slot/target.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { visuallyHidden } from './visually-hidden.css.js';

export interface VisuallyHiddenOptions {
  /** Shows it while it holds the focus, as a skip link needs. */
  focusable?: boolean | undefined;
}

export type VisuallyHiddenProps<As extends Tag = 'span'> = SheerProps<As, VisuallyHiddenOptions>;

// Any other component might ignore the class, and stay in view.
function mergeIntoLoneChild(props: AnyProps): AnyProps {
  if (props.as || props.render || props.asChild !== undefined) return props;
  const type = slotChild(props.children)?.type;
  return typeof type === 'string' || definitionOf(type) ? { ...props, asChild: true } : props;
}

/** Content for screen readers alone. It merges into a lone HTML or Sheer child, and is otherwise a `span`. */
export const VisuallyHidden: SheerComponent<'span', VisuallyHiddenOptions> = /* @__PURE__ */ createComponent({
  name: 'VisuallyHidden',
  as: 'span',
  recipe: visuallyHidden,
  prepare: mergeIntoLoneChild,
  compile: { loneChild: 'merges' },
});

export const visuallyHiddenProps: PropsFunction<VisuallyHiddenOptions> =
  /* @__PURE__ */ createPropsFunction(VisuallyHidden);
