import { lift } from '../top-layer.js';

/** A dialog that is `leaving` is closed, and the page works again, but it is still seen while it fades. */
export type Phase = 'modal' | 'modeless' | 'leaving';

export function isNativeDialog(element: Element): element is HTMLDialogElement {
  return element.localName === 'dialog';
}

/** The browser focuses the first control of a dialog that it shows, whose blur would then start a form's validation. */
function withoutFocusing<Result>(dialog: HTMLElement, show: () => Result): Result {
  dialog.inert = true;
  const result = show();
  dialog.inert = false;
  return result;
}

/** Leaves it to Ariakit's options where the focus goes, and where it returns to. */
function showModal(dialog: HTMLDialogElement): () => void {
  const focused = dialog.ownerDocument.activeElement as HTMLElement | null;
  const hasFocus = dialog.contains(focused);
  // On closing, the browser would give the focus back to whatever has it now.
  if (!hasFocus) focused?.blur();
  withoutFocusing(dialog, () => dialog.showModal());
  (hasFocus ? focused : dialog)?.focus({ preventScroll: true });
  return () => dialog.close();
}

/** Shows a Dialog's element in the top layer, and gives the function that hides it. */
export function showDialog(element: HTMLElement, phase: Phase): () => void {
  if (!isNativeDialog(element)) return lift(element);
  // The simulated documents that unit tests use may have no modal dialogs.
  if (phase === 'modal' && typeof element.showModal === 'function' && element.isConnected) return showModal(element);
  const lower = withoutFocusing(element, () => lift(element));
  if (phase === 'leaving') return lower;
  element.setAttribute('open', '');
  return () => {
    element.removeAttribute('open');
    lower();
  };
}
