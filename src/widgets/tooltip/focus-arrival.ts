// A screen reader reads a description as the focus arrives, and Ariakit shows a tooltip a frame later.
// In between, the tooltip is in the document, hidden.
import { useStoreState, type TooltipStore } from '@ariakit/react';
import { useEffect, useMemo, type RefCallback } from 'react';

/** The anchors that have the keyboard focus, and whose tooltips have yet to show. */
const waiting = /* @__PURE__ */ new WeakSet<Element>();

/** Gives a ref for an anchor. Its listeners come before React's, which are for the later `focusin`. */
export function useFocusArrival(store: TooltipStore | undefined): RefCallback<HTMLElement> {
  return useMemo(() => {
    let anchor: HTMLElement | null = null;
    const onFocusChange = ({ type }: Event): void => {
      if (!store || !anchor) return;
      if (type === 'focus' && !store.getState().open && anchor.matches(':focus-visible')) {
        waiting.add(anchor);
        store.setAnchorElement(anchor);
      } else if (!waiting.delete(anchor)) return;
      store.render();
    };
    return (element) => {
      for (const type of ['focus', 'blur']) {
        anchor?.removeEventListener(type, onFocusChange, true);
        element?.addEventListener(type, onFocusChange, true);
      }
      anchor = element;
    };
  }, [store]);
}

/** Whether the focus has reached a tooltip's anchor, and the tooltip has yet to show. */
export function useIsAwaited(store: TooltipStore | undefined): boolean {
  const shownAt = useStoreState(store, (state) => (state?.open ? state.anchorElement : null));
  useEffect(() => {
    if (shownAt) waiting.delete(shownAt);
  }, [shownAt]);
  return useStoreState(store, (state) => Boolean(state?.anchorElement && waiting.has(state.anchorElement)));
}
