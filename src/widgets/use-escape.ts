import type { DialogOptions, DialogStore } from '@ariakit/react';
import { useRef } from 'react';
import { allows } from './allows.js';
import { isCovered } from './top-layer.js';

export type EscapeOptions = Pick<DialogOptions, 'hideOnEscape' | 'onClose'>;

/**
 * Makes Escape close one layer at a time. Ariakit sees to that among its own popups, but the browser
 * would also close the native dialog or popover around them.
 */
export function useEscape(store: DialogStore | undefined, { hideOnEscape, onClose }: EscapeOptions): EscapeOptions {
  const accepted = useRef<Event | undefined>(undefined);
  return {
    hideOnEscape(event) {
      const key = 'nativeEvent' in event ? event.nativeEvent : event;
      const { open, contentElement } = store?.getState() ?? {};
      // While text is being composed, Escape cancels that.
      if (!open || !contentElement || key.isComposing || isCovered(contentElement, key.target)) return false;
      if (!allows(hideOnEscape, event)) return false;
      accepted.current = key;
      return true;
    },
    onClose(event) {
      const key = accepted.current;
      // Ariakit takes a prevented key as refused. A microtask comes after its handler, and before the browser acts.
      if (key) queueMicrotask(() => key.preventDefault());
      accepted.current = undefined;
      onClose?.(event);
    },
  };
}
