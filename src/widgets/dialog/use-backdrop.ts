import type { DialogOptions, DialogStore } from '@ariakit/react';
import { useRef, type MouseEvent } from 'react';
import { allows } from '../shared/allows.js';
import { holdsOpenPopup } from '../shared/overlays/top-layer.js';

type Click = MouseEvent<HTMLElement>;

export type BackdropHandlers = Record<'onMouseDown' | 'onClick', (event: Click) => void>;

/** A native backdrop is no element. Its events go to the dialog, or to its shield, from beyond the dialog's box. */
function isOnBackdrop(dialog: Element | null, { target, currentTarget, clientX, clientY }: Click): boolean {
  if (!dialog || target !== currentTarget) return false;
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/** Closes a modal dialog at a click on its backdrop. */
export function useBackdrop(
  store: DialogStore,
  hideOnInteractOutside: DialogOptions['hideOnInteractOutside'],
): BackdropHandlers {
  const pressed = useRef(false);
  return {
    onMouseDown(event) {
      const dialog = store.getState().contentElement;
      // A drag that starts inside is no such click, and one beside an open popup is for that popup alone.
      pressed.current = isOnBackdrop(dialog, event) && !holdsOpenPopup(dialog!);
    },
    onClick(event) {
      const closes = pressed.current && !event.defaultPrevented && isOnBackdrop(store.getState().contentElement, event);
      pressed.current = false;
      if (closes && allows(hideOnInteractOutside, event.nativeEvent)) store.hide();
    },
  };
}
