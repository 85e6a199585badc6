import { useStoreState, type PopoverOptions, type PopoverStore } from '@ariakit/react';
import type { CSSProperties } from 'react';
import { mergeProps } from '../slot/merge-props.js';
import type { AnyProps } from '../sprinkles/types.js';
import { useEffectBeforePaint } from './effect-before-paint.js';
import { lift } from './top-layer.js';
import { useBlankClick } from './use-blank-click.js';
import { useEscape } from './use-escape.js';
import { usePortal } from './use-portal.js';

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

/** Makes one of Ariakit's popovers a popup in the top layer. `dir` is for a direction that its store sets. */
export function usePopup(store: PopoverStore | undefined, props: AnyProps, dir?: string): AnyProps {
  const options = props as PopoverOptions;
  // The element that Ariakit positions, around the popup's own.
  const wrapper = useStoreState(store, (state) => (state?.mounted ? state.popoverElement : null));
  useEffectBeforePaint(() => (wrapper ? lift(wrapper) : undefined), [wrapper]);

  return {
    // Unmounted while closed, a popup adds no element, and no inline style to a server's HTML.
    ...mergeProps({ gutter: 4, unmountOnHide: true, fixed: true }, props),
    wrapperProps: mergeProps({ 'data-popup': '', dir, style: plainBox }, options.wrapperProps ?? {}),
    ...useEscape(store, options),
    ...useBlankClick(store, options.hideOnInteractOutside),
    ...usePortal(store, options),
  };
}
