import { useStoreState, type CompositeStore } from '@ariakit/react';
import { useState, type KeyboardEvent } from 'react';

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

interface Direction {
  /** Set where the store's `rtl` option asks for it. */
  dir: 'rtl' | undefined;
  onKeyDownCapture: (event: KeyboardEvent) => void;
}

/** Keeps a widget's keys and its layout in one direction: the `rtl` option's if that is on, or else the page's. */
export function useDirection(store: Pick<CompositeStore, 'getState' | 'setState'> | undefined): Direction {
  const rtl = useStoreState(store as CompositeStore | undefined, 'rtl');
  const [fromPage, setFromPage] = useState(false);
  const asked = rtl && !fromPage;

  // Read at each key, since nothing tells of a change of direction.
  function onKeyDownCapture({ key, currentTarget }: KeyboardEvent): void {
    if (asked || !store || !key.startsWith('Arrow')) return;
    const pageIsRtl = isRightToLeft(currentTarget);
    setFromPage(pageIsRtl);
    store.setState('rtl', pageIsRtl);
  }
  return { dir: asked ? 'rtl' : undefined, onKeyDownCapture };
}
