import * as Ariakit from '@ariakit/react';
import type { KeyboardEvent } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { allows } from '../shared/allows.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { useDirection } from '../shared/use-direction.js';
import type { EscapeOptions } from '../shared/overlays/use-escape.js';
import { usePopup } from '../shared/overlays/use-popup.js';
import { useRemovedItem } from '../shared/use-removed-item.js';
import { atPointer } from './at-pointer.js';
import { menu } from './menu.css.js';

export interface MenuOptions extends BehaviourOptions<Ariakit.MenuOptions> {}

/** A menu, and each that it is a submenu of. */
function withParents(store: Ariakit.MenuStore | null | undefined): Ariakit.MenuStore[] {
  return store ? [store, ...withParents(store.parent)] : [];
}

/** The Escape that a submenu last took, for each menu above it. */
const takenBelow = new WeakMap<Element, { eventPhase: number }>();

/** After Escape in a submenu, Ariakit asks every menu above it to close too. They refuse. */
function oneMenuAtATime(store: Ariakit.MenuStore | undefined, { hideOnEscape, onClose }: EscapeOptions): EscapeOptions {
  return {
    hideOnEscape(event) {
      if (!allows(hideOnEscape, event)) return false;
      for (const parent of withParents(store?.parent)) {
        const { contentElement } = parent.getState();
        if (contentElement) takenBelow.set(contentElement, event);
      }
      return true;
    },
    onClose(event) {
      // An event has a phase only while it is being dispatched.
      if (takenBelow.get(event.target as Element)?.eventPhase) event.preventDefault();
      else onClose?.(event);
    },
  };
}

const otherTabStops = ':is(input,select,textarea,button,a[href],[tabindex="0"]):not([role^=menu])';

/** Tab closes every menu and goes on from the button. Shift+Tab stops at the button. */
function leaveOnTab(store: Ariakit.MenuStore | undefined, event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget, target } = event;
  if (!store || key !== 'Tab' || event.defaultPrevented) return;
  if ((target as Element).closest('[role=menu]') !== currentTarget || currentTarget.querySelector(otherTabStops))
    return;
  const button = withParents(store).at(-1)?.getState().disclosureElement;
  if (button && event.shiftKey) event.preventDefault();
  button?.focus();
  store.hideAll();
}

/** The focus goes with an item that is removed, and the keys would then reach no menu. */
function catchFocus(store: Ariakit.MenuStore): void {
  const { open, contentElement } = store.getState();
  const page = contentElement?.ownerDocument;
  if (open && page && page.activeElement === page.body) contentElement.focus({ preventScroll: true });
}

const submenuDefaults = {
  // Its first item is level with its opener.
  shift: -5,
  // With no room on either side, it lies over its parent.
  overlap: true,
  // A portal's focus guards may not stand in a menu, and Tab closes it anyway.
  preserveTabOrder: false,
};

function useMenu(props: MenuOptions & AnyProps): AnyProps {
  const provided = Ariakit.useMenuContext();
  const store = props.store ?? provided;
  const { dir, onKeyDownCapture } = useDirection(store);
  useRemovedItem(store, catchFocus);
  const defaults = {
    ...(store?.parent && submenuDefaults),
    onKeyDownCapture,
    onKeyDown: (event: KeyboardEvent<HTMLElement>) => leaveOnTab(store, event),
  };
  return atPointer(store, usePopup(store, { ...mergeProps(defaults, props), ...oneMenuAtATime(store, props) }, dir));
}

/** A popup list of actions. A `div` by default. */
export const Menu: SheerComponent<'div', MenuOptions> = /* @__PURE__ */ createPart({
  name: 'Menu',
  as: 'div',
  recipe: menu,
  behaviour: Ariakit.Menu,
  useProps: useMenu,
  outOfFlow: true,
  compile: {},
});
