import type { DialogOptions, DialogStore } from '@ariakit/react';
import { allows } from '../allows.js';
import { isRendered } from './use-is-rendered.js';

/** Whether the panel, or something in it, would have to scroll to bring the element into view. */
function isBelowFold(element: Element, panel: Element): boolean {
  const { top, height } = element.getBoundingClientRect();
  for (let box = element.parentElement; box && panel.contains(box); box = box.parentElement) {
    const scrolls = box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY);
    // Of a control that is taller than half of the box, the start is enough.
    if (scrolls && top + Math.min(height, box.clientHeight / 2) > box.getBoundingClientRect().bottom) return true;
  }
  return false;
}

/** Opens a long panel at its start: where the first control is out of view, the panel itself takes the focus. */
export function focusAtStart(
  store: DialogStore,
  { autoFocusOnShow, initialFocus }: Pick<DialogOptions, 'autoFocusOnShow' | 'initialFocus'>,
): Pick<DialogOptions, 'autoFocusOnShow'> {
  if (autoFocusOnShow === false || initialFocus) return {};
  return {
    autoFocusOnShow(control) {
      if (!allows(autoFocusOnShow, control)) return false;
      const panel = store.getState().contentElement;
      if (panel && !isRendered(panel)) return false;
      if (!control || !panel || control === control.ownerDocument.activeElement) return true;
      if (control.matches('[autofocus],[data-autofocus]') || !isBelowFold(control, panel)) return true;
      panel.focus({ preventScroll: true });
      // Ariakit focuses the control in a microtask. Refusing that would also turn off `autoFocus` in later content.
      control.inert = true;
      queueMicrotask(() => queueMicrotask(() => (control.inert = false)));
      return true;
    },
  };
}
