import { useStoreState, type PopoverOptions, type PopoverStore } from '@ariakit/react';
import { useEffect, useRef, useState } from 'react';
import { isRendered } from './use-is-rendered.js';

/**
 * Closes a popup whose anchor is removed, and tells whether the anchor has been scrolled out of its container.
 * Ariakit leaves both popups open, over whatever is there now.
 */
export function useAnchorWatch(store: PopoverStore | undefined, options: PopoverOptions): boolean {
  const followsAnchor = !options.getAnchorRect && !options.updatePosition && options.hideWhenAnchorHidden !== false;
  const anchor = useStoreState(store, (state) => (followsAnchor && state?.open ? state.anchorElement : null));
  const [away, setAway] = useState<Element | null>(null);

  // Some anchors tell the store that they have gone, and the observer finds the others.
  const last = useRef(anchor);
  useEffect(() => {
    if (!anchor && last.current?.isConnected === false) store?.hide();
    last.current = anchor;
  }, [store, anchor]);

  useEffect(() => {
    if (!store || !anchor || typeof IntersectionObserver !== 'function') return undefined;
    // An anchor that is hidden by design is never in view, and never leaves it.
    let wasInView = false;
    const observer = new IntersectionObserver(
      (entries) => {
        const { isIntersecting } = entries.at(-1)!;
        wasInView ||= isIntersecting;
        setAway(wasInView && !isIntersecting && isRendered(anchor) ? anchor : null);
        if (wasInView && !anchor.isConnected) store.hide();
      },
      // The window does not count: a popup leaves it with its anchor.
      { root: anchor.ownerDocument, rootMargin: '100000px' },
    );
    observer.observe(anchor);
    return () => {
      observer.disconnect();
      setAway(null);
    };
  }, [store, anchor]);

  return Boolean(anchor) && away === anchor;
}
