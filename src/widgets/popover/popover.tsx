import * as Ariakit from '@ariakit/react';
import type { ReactElement } from 'react';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { cornerClasses, withCornerCross } from '../shared/overlays/corner-dismiss.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { focusAtStart } from '../shared/overlays/first-focus.js';
import { MenuBoundary } from '../shared/overlays/menu-boundary.js';
import { usePopup } from '../shared/overlays/use-popup.js';
import { PopoverContext, usePopover } from './popover-provider.js';
import { popover, popoverDisclosure, popoverDismiss, popoverHeading } from './popover.css.js';

export interface PopoverDisclosureOptions extends BehaviourOptions<Ariakit.PopoverDisclosureOptions> {}
export interface PopoverOptions extends BehaviourOptions<Ariakit.PopoverOptions> {}
export interface PopoverHeadingOptions extends BehaviourOptions<Ariakit.PopoverHeadingOptions> {}
export interface PopoverDismissOptions extends BehaviourOptions<Ariakit.PopoverDismissOptions> {}

function useDisclosure(props: PopoverDisclosureOptions & AnyProps): AnyProps {
  return { ...props, store: usePopover(props.store) };
}

function wrapElement(element: ReactElement): ReactElement {
  return (
    // A Popover inside this one is another popover.
    <PopoverContext.Provider value={undefined}>
      <MenuBoundary>{element}</MenuBoundary>
    </PopoverContext.Provider>
  );
}

function usePanel(props: PopoverOptions & AnyProps): AnyProps {
  const store = usePopover(props.store);
  if (!store) throw new Error('Sheer: a Popover needs a PopoverProvider around it, or a store from usePopoverStore.');
  return { ...usePopup(store, props), ...focusAtStart(store, props), store, wrapElement };
}

/** Opens a Popover, and is what that stands beside. A `button` by default. */
export const PopoverDisclosure: SheerComponent<'button', PopoverDisclosureOptions> = /* @__PURE__ */ createPart({
  name: 'PopoverDisclosure',
  as: 'button',
  recipe: popoverDisclosure,
  behaviour: Ariakit.PopoverDisclosure,
  useProps: useDisclosure,
});

/** A popup panel for any content. A `div` by default. */
export const Popover: SheerComponent<'div', PopoverOptions> = /* @__PURE__ */ createPart({
  name: 'Popover',
  as: 'div',
  recipe: popover,
  behaviour: Ariakit.Popover,
  useProps: usePanel,
  outOfFlow: true,
  compile: {},
});

/** Names its Popover. An `h2` by default. */
export const PopoverHeading: SheerComponent<'h2', PopoverHeadingOptions> = /* @__PURE__ */ createPart({
  name: 'PopoverHeading',
  as: 'h2',
  recipe: popoverHeading,
  behaviour: Ariakit.PopoverHeading,
});

/** Closes its Popover. A `button` by default, and with no children a cross in the corner. */
export const PopoverDismiss: SheerComponent<'button', PopoverDismissOptions> = /* @__PURE__ */ createPart({
  name: 'PopoverDismiss',
  as: 'button',
  recipe: popoverDismiss,
  behaviour: Ariakit.PopoverDismiss,
  useProps: withCornerCross,
  ownClasses: cornerClasses,
});
