import { openModals, pushModal } from '../shared/overlays/modal-stack.js';
import { lift } from '../shared/overlays/top-layer.js';
import { isRendered } from '../shared/overlays/use-is-rendered.js';

export type Phase =
  | 'modal'
  // Modal by Ariakit's means, which can leave some elements outside it usable.
  | 'inertPage'
  | 'modeless'
  // Closed, and the page works again, but it is still seen while it fades.
  | 'leaving';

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

/** Whether a native modal or the app makes a dialog inert, which it escapes only as a native modal itself. */
function isLeftInert(dialog: HTMLElement): boolean {
  const modals = dialog.ownerDocument.querySelectorAll('dialog:modal:is([data-open],:not([data-dialog]))');
  // A Dialog that has made the page inert must let a later one be used.
  const isInInert = openModals().length === 0 && Boolean(dialog.parentElement?.closest('[inert]'));
  return isInInert || Array.from(modals).some((each) => !each.contains(dialog));
}

/** Leaves it to Ariakit's options where the focus goes, and where it returns to. It gives up on a dialog that is not drawn. */
function showModal(dialog: HTMLDialogElement): (() => void) | undefined {
  const focused = dialog.ownerDocument.activeElement as HTMLElement | null;
  const hasFocus = dialog.contains(focused);
  // On closing, the browser would give the focus back to whatever has it now.
  if (!hasFocus) focused?.blur();
  withoutFocusing(dialog, () => dialog.showModal());
  if (!isRendered(dialog)) {
    dialog.close();
    focused?.focus({ preventScroll: true });
    return undefined;
  }
  (hasFocus ? focused : dialog)?.focus({ preventScroll: true });
  return () => dialog.close();
}

function showElement(element: HTMLElement, phase: Phase): () => void {
  if (!isNativeDialog(element)) return lift(element);
  // The simulated documents that unit tests use may have no modal dialogs.
  const canBeModal = typeof element.showModal === 'function' && element.isConnected;
  const close =
    canBeModal && (phase === 'modal' || (phase === 'inertPage' && isLeftInert(element))) && showModal(element);
  if (close) return close;
  const lower = withoutFocusing(element, () => lift(element));
  if (phase === 'leaving') return lower;
  element.setAttribute('open', '');
  return () => {
    element.removeAttribute('open');
    lower();
  };
}

/** Shows a Dialog's element in the top layer, and gives the function that hides it. */
export function showDialog(element: HTMLElement, phase: Phase): () => void {
  const hide = showElement(element, phase);
  if (phase !== 'modal' && phase !== 'inertPage') return hide;
  const pop = pushModal(element);
  return () => {
    hide();
    pop();
  };
}
