// The modal Dialogs that are open, in the order of opening. Whatever is inside the last can be used.
import { createListeners } from '../listeners.js';

const modals: HTMLElement[] = [];
const listeners = /* @__PURE__ */ createListeners();

export function openModals(): readonly HTMLElement[] {
  return modals;
}

/** Calls `listener` when a modal Dialog opens or closes, and gives the function that ends that. */
export function subscribeToModals(listener: () => void): () => void {
  return listeners.subscribe(listener);
}

/** Records that a Dialog has opened as a modal, and gives the function to call when it closes. */
export function pushModal(dialog: HTMLElement): () => void {
  modals.push(dialog);
  listeners.notify();
  return () => {
    modals.splice(modals.indexOf(dialog), 1);
    listeners.notify();
  };
}
