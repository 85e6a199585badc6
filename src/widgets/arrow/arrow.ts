// Ariakit's own arrow is seven elements that copy the popup's colours by script. This is one, and inherits them.
import { usePopoverContext, useStoreState } from '@ariakit/react';
import type { ReactNode } from 'react';
import type { UnstyledProps } from '../../slot/create-control.js';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { createPart, type BehaviourProps } from '../shared/create-part.js';
import { popoverArrow, tooltipArrow } from './arrow.css.js';

export type PopoverArrowProps<As extends Tag = 'span'> = SheerProps<As, UnstyledProps>;
export type TooltipArrowProps<As extends Tag = 'span'> = SheerProps<As, UnstyledProps>;

// A popup scrolls, and so clips what is outside it. A fixed arrow belongs to the positioning element around the popup instead.
const style = { position: 'fixed' };

function Arrow({ render, ...props }: BehaviourProps): ReactNode {
  const store = usePopoverContext();
  const side = useStoreState(store, (state) => state?.currentPlacement.split('-')[0]);
  if (!store) throw new Error('Sheer: an arrow must be a child of the Popover or the Tooltip that it belongs to.');
  return render(mergeProps({ ref: store.setArrowElement, 'aria-hidden': true, 'data-arrow': side, style }, props));
}

/** Points from a Popover to its button. Write it as a direct child of the Popover. A `span` by default. */
export const PopoverArrow: SheerComponent<'span', UnstyledProps> = /* @__PURE__ */ createPart({
  name: 'PopoverArrow',
  as: 'span',
  recipe: popoverArrow,
  behaviour: Arrow,
  outOfFlow: true,
});

/** Points from a Tooltip to its anchor. Write it as a direct child of the Tooltip. A `span` by default. */
export const TooltipArrow: SheerComponent<'span', UnstyledProps> = /* @__PURE__ */ createPart({
  name: 'TooltipArrow',
  as: 'span',
  recipe: tooltipArrow,
  behaviour: Arrow,
  outOfFlow: true,
});
