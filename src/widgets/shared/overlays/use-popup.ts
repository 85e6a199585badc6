import { useStoreState, type PopoverOptions, type PopoverStore } from '@ariakit/react';
import { useCallback, type CSSProperties } from 'react';
import { mergeProps } from '../../../slot/merge-props.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import { useEffectBeforePaint } from '../effect-before-paint.js';
import { useRecentOpeners } from './recent-openers.js';
import { lift } from './top-layer.js';
import { useAnchorWatch } from './use-anchor-watch.js';
import { useBlankClick } from './use-blank-click.js';
import { useClickHold } from './use-click-hold.js';
import { useEscape } from './use-escape.js';
import { useIsRendered } from './use-is-rendered.js';
import { onlyTrulyOutside, ownClicks, useOwnEvents } from './use-own-events.js';
import { useListToLeave, usePortal } from './use-portal.js';

/** Undoes the look that browsers give a popover. */
const plainBox: CSSProperties = {
  right: 'auto',
  bottom: 'auto',
  margin: 0,
  padding: 0,
  border: 0,
  overflow: 'visible',
  background: 'none',
  color: 'inherit',
};

const leavingList = {
  portal: true,
  // Its focus guards would stand in the list.
  preserveTabOrder: false,
};

/** Makes one of Ariakit's popovers a popup in the top layer. `dir` is for a direction that its store sets. */
export function usePopup(store: PopoverStore | undefined, props: AnyProps, dir?: string): AnyProps {
  const options = props as PopoverOptions;
  // The element that Ariakit positions, around the popup's own.
  const wrapper = useStoreState(store, (state) => state?.popoverElement);
  const lifted = useStoreState(store, (state) => (state?.mounted ? state.popoverElement : null));
  useEffectBeforePaint(() => (lifted ? lift(lifted) : undefined), [lifted]);

  const portal = options.portal ?? (options.modal || undefined);
  const list = useListToLeave(portal === undefined && !options.portalElement ? wrapper : null);
  const isRendered = useIsRendered(options.modal || options.preventBodyScroll ? lifted : null);
  const isAway = useAnchorWatch(store, options);
  const { isHeld, onClickCapture } = useClickHold(store);
  const { ref, handlers } = useOwnEvents();
  const getOpeners = useCallback(() => [store?.getState().disclosureElement], [store]);
  useRecentOpeners(lifted !== null, getOpeners);

  const defaults = {
    gutter: 4,
    // Unmounted while closed, a popup adds no element, and no inline style to a server's HTML.
    unmountOnHide: true,
    fixed: true,
    portal: portal ?? false,
    ...(list && leavingList),
    ref,
  };
  const ownWrapperProps = {
    'data-popup': '',
    'data-anchor-hidden': isAway ? '' : undefined,
    dir,
    style: plainBox,
    ...handlers,
    ...mergeProps(ownClicks, { onClickCapture }),
    // Out of sight it keeps the focus, so a key brings it back, as it would a field.
    onKeyDownCapture: isAway ? () => store?.getState().anchorElement?.scrollIntoView({ block: 'nearest' }) : undefined,
  };
  return {
    ...mergeProps(defaults, props),
    ...(isHeld && { unmountOnHide: false }),
    ...(!isRendered && { modal: false, preventBodyScroll: false }),
    wrapperProps: mergeProps(ownWrapperProps, options.wrapperProps ?? {}),
    hideOnInteractOutside: onlyTrulyOutside(store, options.hideOnInteractOutside),
    ...useEscape(store, options),
    ...useBlankClick(store, options.hideOnInteractOutside),
    ...usePortal(store, options, list),
  };
}
