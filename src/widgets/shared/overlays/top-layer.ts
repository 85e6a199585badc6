// The browser draws its top layer over the whole page, so nothing clips what is in it. An element
// there keeps its place in the document, and inherits from it as before.

/** False in the simulated documents that unit tests use, where a popup simply stays where it is. */
export function hasTopLayer(element: HTMLElement): boolean {
  return typeof element.showPopover === 'function' && element.isConnected;
}

/** Lifts an element into the top layer, and gives the function that takes it out again. */
export function lift(element: HTMLElement): () => void {
  if (!hasTopLayer(element)) return () => {};
  // Manual, since Ariakit decides when a popup closes.
  element.popover = 'manual';
  element.showPopover();
  // The last to be shown is on top, and of popups that open together React shows the inner ones first.
  for (const inner of element.querySelectorAll<HTMLElement>('[popover=manual]:popover-open')) {
    inner.hidePopover();
    inner.showPopover();
  }
  return () => element.removeAttribute('popover');
}

/** Toasts lie over every panel, and using one closes none. */
export function isInToaster(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('[data-toaster]') !== null;
}

/** Whether a key pressed at `target` is for a toast, a modal dialog or a native popover that lies over `element`. */
export function isCovered(element: HTMLElement, target: EventTarget | null): boolean {
  if (isInToaster(target)) return true;
  if (!hasTopLayer(element)) return false;
  const modal = target instanceof Element ? target.closest('dialog:modal') : null;
  if (modal && !modal.contains(element)) return true;
  return element.querySelector(':popover-open:not([popover=manual])') !== null;
}

/** Whether a popup written inside `element` is open. A tooltip does not count: nobody opened it on purpose. */
export function holdsOpenPopup(element: HTMLElement): boolean {
  return element.querySelector('[data-popup]>[data-open]:not([role=tooltip])') !== null;
}
