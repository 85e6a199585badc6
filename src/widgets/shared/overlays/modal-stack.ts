// The modal Dialogs that are open, in the order of opening. Whatever is inside the last can be used.
const modals: HTMLElement[] = [];
const listeners = /* @__PURE__ */ new Set<() => void>();

export function openModals(): readonly HTMLElement[] {
  return modals;
}

/** Calls `listener` when a modal Dialog opens or closes, and gives the function that ends that. */
export function subscribeToModals(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Records that a Dialog has opened as a modal, and gives the function to call when it closes. */
export function pushModal(dialog: HTMLElement): () => void {
  modals.push(dialog);
  for (const listener of listeners) listener();
  return () => {
    modals.splice(modals.indexOf(dialog), 1);
    for (const listener of listeners) listener();
  };
}
