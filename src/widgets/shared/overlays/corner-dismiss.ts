import { mergeProps } from '../../../slot/merge-props.js';
import { innerElement } from '../../../slot/target.js';
import type { AnyProps } from '../../../sprinkles/types.js';

export const cornerClasses = ['sh-position-absolute'];

/** With nothing to show, a dismiss button is a named cross in the panel's corner, which its recipe draws. */
export function withCornerCross(props: AnyProps): AnyProps {
  if (props.children !== undefined) return props;
  // A Button's own icon takes the place of the one that Ariakit would add.
  if (props.icon ?? innerElement(props)?.props.icon) return { ...props, children: null };
  if (props.as || props.asChild || props.render) return props;
  // By a style prop, so that a Stack around it knows not to count it.
  return mergeProps({ 'aria-label': 'Close', 'data-corner': '', position: 'absolute', children: null }, props);
}
