import type { DialogOptions, DialogStore } from '@ariakit/react';
import { useRef, type MouseEvent } from 'react';
import { allows } from '../allows.js';
import { holdsOpenPopup } from '../top-layer.js';

type Click = MouseEvent<HTMLElement>;

/** A native backdrop is no element. Its events go to the dialog, from beyond the dialog's box. */
function isOnBackdrop({ target, currentTarget, clientX, clientY }: Click): boolean {
  if (target !== currentTarget) return false;
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/** Closes a modal dialog at a click on its backdrop. */
export function useBackdrop(
  store: DialogStore,
  hideOnInteractOutside: DialogOptions['hideOnInteractOutside'],
): Record<'onMouseDown' | 'onClick', (event: Click) => void> {
  const pressed = useRef(false);
  return {
    // A drag that starts inside is no such click, and one beside an open popup is for that popup alone.
    onMouseDown: (event) => void (pressed.current = isOnBackdrop(event) && !holdsOpenPopup(event.currentTarget)),
    onClick(event) {
      const closes = pressed.current && !event.defaultPrevented && isOnBackdrop(event);
      pressed.current = false;
      if (closes && allows(hideOnInteractOutside, event.nativeEvent)) store.hide();
    },
  };
}
