import * as Ariakit from '@ariakit/react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { usePopup } from '../shared/overlays/use-popup.js';
import { useFocusArrival, useIsAwaited } from './focus-arrival.js';
import { tooltip, tooltipAnchor } from './tooltip.css.js';

export interface TooltipAnchorOptions extends BehaviourOptions<Ariakit.TooltipAnchorOptions> {}
export interface TooltipOptions extends BehaviourOptions<Ariakit.TooltipOptions> {}

// The ARIA tooltip pattern requires this link, which Ariakit leaves out.
function useAnchor(props: TooltipAnchorOptions & AnyProps): AnyProps {
  const provided = Ariakit.useTooltipContext();
  const store = props.store ?? provided;
  const description = Ariakit.useStoreState(store, (state) =>
    state?.type === 'description' ? state.contentElement?.id : undefined,
  );
  return mergeProps({ 'aria-describedby': description, ref: useFocusArrival(store) }, props);
}

function useTooltip(props: TooltipOptions & AnyProps): AnyProps {
  const provided = Ariakit.useTooltipContext();
  const store = props.store ?? provided;
  const isAwaited = useIsAwaited(store);
  // Other popups go to a portal when they are modal.
  const popup = usePopup(store, mergeProps({ gutter: 6, portal: props.modal ? false : undefined }, props));
  return isAwaited ? { ...popup, unmountOnHide: false } : popup;
}

/** Shows a Tooltip while it is hovered or has keyboard focus. A focusable `div` by default. */
export const TooltipAnchor: SheerComponent<'div', TooltipAnchorOptions> = /* @__PURE__ */ createPart({
  name: 'TooltipAnchor',
  as: 'div',
  recipe: tooltipAnchor,
  behaviour: Ariakit.TooltipAnchor,
  useProps: useAnchor,
});

/** A short description of its anchor. A `div` by default. */
export const Tooltip: SheerComponent<'div', TooltipOptions> = /* @__PURE__ */ createPart({
  name: 'Tooltip',
  as: 'div',
  recipe: tooltip,
  behaviour: Ariakit.Tooltip,
  useProps: useTooltip,
  outOfFlow: true,
  compile: {},
});
