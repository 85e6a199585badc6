import { useStoreState, type DialogOptions, type DialogStore } from '@ariakit/react';
import { useSyncExternalStore } from 'react';
import { openModals, subscribeToModals } from '../shared/overlays/modal-stack.js';
import { useIsRendered } from '../shared/overlays/use-is-rendered.js';
import { isNativeDialog } from './show-dialog.js';

interface Modality {
  /** False while an ancestor hides it. It then leaves the page alone, and keeps its state. */
  isRendered: boolean;
  modal: boolean;
  /** Its element is a `dialog`. */
  isNative: boolean;
  /** Ariakit makes the rest of the page inert, where the browser cannot. */
  inertsPage: boolean;
  /** No earlier dialog still keeps it inert. */
  mayFocus: boolean;
}

type Standing =
  | 'clear'
  // A later dialog is open elsewhere, perhaps in the part of the page that this one made inert.
  | 'covered'
  // Another dialog is open, and has not yet been told of this one.
  | 'waiting';

function standingOf(dialog: HTMLElement | null): Standing {
  const top = openModals().at(-1);
  if (!dialog || !top || dialog.contains(top)) return 'clear';
  return openModals().includes(dialog) ? 'covered' : 'waiting';
}

/** Says whether a Dialog is modal just now, and by what means. */
export function useModality(
  store: DialogStore,
  wantsModal: boolean,
  { getPersistentElements }: Pick<DialogOptions, 'getPersistentElements'>,
): Modality {
  const element = useStoreState(store, 'contentElement');
  const open = useStoreState(store, 'open');
  const isRendered = useIsRendered(open ? element : null);
  const modal = wantsModal && isRendered;
  const isNative = !element || isNativeDialog(element);
  const standing = useSyncExternalStore(
    subscribeToModals,
    () => standingOf(modal ? element : null),
    () => 'clear',
  );
  const inertsPage = modal && (!isNative || Boolean(getPersistentElements)) && standing !== 'covered';
  return { isRendered, modal, isNative, inertsPage, mayFocus: standing !== 'waiting' };
}
