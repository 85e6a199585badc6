import { useStoreState, type ComboboxStore } from '@ariakit/react';
import { useEffect, useRef } from 'react';

/** How long the number must hold, in milliseconds. A screen reader is busy with the typed keys before that. */
const pause = 400;

function inEnglish(count: number): string {
  if (!count) return 'No results';
  return count === 1 ? '1 result' : `${count} results`;
}

function createRegion(field: HTMLElement): HTMLElement {
  const region = field.ownerDocument.createElement('div');
  region.setAttribute('role', 'status');
  region.setAttribute('aria-live', 'polite');
  region.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  return region;
}

/** Tells a screen reader how many options there are, through a live region that exists while the list is open. */
export function useAnnouncement(
  store: ComboboxStore | undefined,
  announce: ((count: number) => string) | false = inEnglish,
): void {
  const field = useStoreState(store, (state) => (announce && state?.open ? state.inputElement : null));
  const message = useStoreState(store, (state) =>
    announce && state?.open ? announce(state.renderedItems.length) : '',
  );
  const region = useRef<HTMLElement>(undefined);

  useEffect(() => {
    if (!field) return undefined;
    const node = (region.current = createRegion(field));
    // What is outside a modal dialog is not heard, nor what was on the page when a modal popover opened.
    const timer = setTimeout(() => (field.closest('dialog,[role=dialog]') ?? field.ownerDocument.body).append(node));
    return () => {
      clearTimeout(timer);
      node.remove();
    };
  }, [field]);

  useEffect(() => {
    if (!field) return undefined;
    const timer = setTimeout(() => region.current?.replaceChildren(message), pause);
    return () => clearTimeout(timer);
  }, [field, message]);
}
