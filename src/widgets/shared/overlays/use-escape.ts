import type { DialogOptions, DialogStore } from '@ariakit/react';
import { useRef, type KeyboardEvent, type KeyboardEventHandler } from 'react';
import { allows } from '../allows.js';
import { isCovered } from './top-layer.js';

export interface EscapeOptions extends Pick<DialogOptions, 'hideOnEscape' | 'onClose'> {
  onKeyDownCapture?: KeyboardEventHandler;
}

/** Whether Escape is pressed in a search field that has text, which some browsers then clear. */
export function mayClearField({ target }: Event): boolean {
  const field = target as HTMLInputElement | null;
  return field?.type === 'search' && field.value !== '' && !field.readOnly;
}

/** Leaves the key to the browser, and calls `otherwise` if that had no use for it. */
function unlessCleared(key: Event, otherwise: () => void): void {
  let isCleared = false;
  const onInput = (): void => void (isCleared = true);
  const field = key.target!;
  field.addEventListener('input', onInput);
  setTimeout(() => {
    field.removeEventListener('input', onInput);
    if (!isCleared && !key.defaultPrevented) otherwise();
  });
}

/**
 * Makes Escape close one layer at a time. Ariakit sees to that among its own popups, but the browser
 * would also close the native dialog or popover around them.
 */
export function useEscape(store: DialogStore | undefined, options: EscapeOptions): EscapeOptions {
  const accepted = useRef<Event | undefined>(undefined);
  const seenInside = useRef<Event | undefined>(undefined);
  return {
    hideOnEscape(event) {
      const key = 'nativeEvent' in event ? event.nativeEvent : event;
      const { open, contentElement } = store?.getState() ?? {};
      // While text is being composed, Escape cancels that.
      if (!open || !contentElement || key.isComposing || isCovered(contentElement, key.target)) return false;
      if (!allows(options.hideOnEscape, event)) return false;
      if (mayClearField(key) && contentElement.contains(key.target as Node)) {
        unlessCleared(key, store!.hide);
        return false;
      }
      accepted.current = key;
      return true;
    },
    onKeyDownCapture(event: KeyboardEvent) {
      if (event.key === 'Escape') seenInside.current = event.nativeEvent;
      options.onKeyDownCapture?.(event);
    },
    onClose(event) {
      const key = accepted.current;
      accepted.current = undefined;
      // Ariakit takes a prevented key as refused. A microtask comes after its handler, and before the browser acts.
      if (key) queueMicrotask(() => key.preventDefault());
      // With virtual focus Ariakit sends a copy of the key to the active item, and WebKit acts on that too.
      if (key && seenInside.current !== key) seenInside.current?.preventDefault();
      options.onClose?.(event);
    },
  };
}
