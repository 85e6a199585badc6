import { useStoreState, type DialogOptions, type DialogStore } from '@ariakit/react';
import { useEffect, useRef, type SyntheticEvent } from 'react';
import { allows } from '../shared/allows.js';
import { isCovered } from '../shared/overlays/top-layer.js';
import { mayClearField } from '../shared/overlays/use-escape.js';

/** How long after Escape is released the browser's `cancel` may still come, in milliseconds. */
const cancelDelay = 100;

/**
 * Takes the closing of a modal dialog from the browser. Ariakit decides on Escape, and a request
 * that comes by no key, such as a phone's back gesture, counts as one. It gives the `onCancel` handler.
 */
export function useCancel(
  store: DialogStore,
  modal: boolean,
  hideOnEscape: DialogOptions['hideOnEscape'],
): (event: SyntheticEvent) => void {
  const dialog = useStoreState(store, (state) => (modal && state.open ? state.contentElement : null));
  const escapeIsDown = useRef(false);

  useEffect(() => {
    const view = dialog?.ownerDocument.defaultView;
    if (!dialog || !view) return undefined;
    let timer: number | undefined;
    const track = ({ key, type }: KeyboardEvent): void => {
      if (key !== 'Escape') return;
      view.clearTimeout(timer);
      if (type === 'keydown') escapeIsDown.current = true;
      else timer = view.setTimeout(() => (escapeIsDown.current = false), cancelDelay);
    };
    // An Escape that bubbles this far is one that Ariakit refused. Chromium lets `cancel` be prevented only once.
    const refuse = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && !isCovered(dialog, event.target) && !mayClearField(event)) event.preventDefault();
    };
    view.addEventListener('keydown', track, true);
    view.addEventListener('keyup', track, true);
    view.addEventListener('keydown', refuse);
    return () => {
      view.removeEventListener('keydown', track, true);
      view.removeEventListener('keyup', track, true);
      view.removeEventListener('keydown', refuse);
      escapeIsDown.current = false;
    };
  }, [dialog]);

  return (event) => {
    // A file input's `cancel` bubbles.
    if (event.target !== event.currentTarget || event.defaultPrevented) return;
    event.preventDefault();
    // WebKit cancels a dialog even for an Escape that closed a native popover inside it.
    if (!escapeIsDown.current && allows(hideOnEscape, new KeyboardEvent('keydown', { key: 'Escape' }))) store.hide();
  };
}
