import type { DialogStore } from '@ariakit/react';
import { recentOpeners } from '../shared/overlays/recent-openers.js';

export interface DialogFocus {
  onOpen: (dialog: HTMLElement) => void;
  getOpeners: () => HTMLElement[];
  initialFocus: { readonly current: HTMLElement | null };
  finalFocus: { readonly current: HTMLElement | null };
}

/** An element, and the button of each menu that it is in: an item is often gone by the time that its dialog closes. */
function withMenuButtons(element: HTMLElement | null): HTMLElement[] {
  if (!element) return [];
  const menu = element.closest('[role=menu][id]');
  const buttons = menu ? element.ownerDocument.querySelectorAll<HTMLElement>('[aria-haspopup][aria-controls]') : [];
  const button = Array.from(buttons).find((each) => each.getAttribute('aria-controls') === menu?.id);
  return [element, ...withMenuButtons(button && !menu?.contains(button) ? button : null)];
}

/** Where a dialog's focus starts and ends, unless its options say. Ariakit reads each ref when the time comes. */
export function createDialogFocus(store: DialogStore): DialogFocus {
  let openers: HTMLElement[] = [];
  let lastFocused: HTMLElement | null = null;
  return {
    onOpen(dialog) {
      const { activeElement, body } = dialog.ownerDocument;
      if (dialog.contains(activeElement)) return;
      const focused = activeElement === body ? null : (activeElement as HTMLElement | null);
      const { disclosureElement } = store.getState();
      // With no DialogDisclosure, the store still holds what had the focus the last time.
      const own = disclosureElement === lastFocused ? [focused, disclosureElement] : [disclosureElement, focused];
      lastFocused = focused;
      openers = Array.from(new Set([...own.flatMap(withMenuButtons), ...recentOpeners()]));
    },
    getOpeners: () => openers,
    initialFocus: {
      // React's `autoFocus` leaves no attribute for Ariakit to find, only the focus itself.
      get current() {
        const dialog = store.getState().contentElement;
        const focused = dialog?.ownerDocument.activeElement as HTMLElement | null | undefined;
        return focused && focused !== dialog && dialog?.contains(focused) ? focused : null;
      },
    },
    finalFocus: {
      get current() {
        return openers.find((opener) => opener.isConnected && !opener.closest('[hidden],[inert]')) ?? null;
      },
    },
  };
}
