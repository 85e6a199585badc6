import { useStoreState, type ComboboxStore } from '@ariakit/react';
import { useCallback, useSyncExternalStore } from 'react';

/** Whether the list is open with nothing in it, when the stylesheet draws no box for it. */
export function useBlankList(store: ComboboxStore | undefined): boolean {
  const list = useStoreState(store, (state) => (state?.open ? state.contentElement : null));
  const subscribe = useCallback(
    (onChange: () => void) => {
      const observer = new MutationObserver(onChange);
      if (list) observer.observe(list, { childList: true });
      return () => observer.disconnect();
    },
    [list],
  );
  return useSyncExternalStore(
    subscribe,
    () => list?.hasChildNodes() === false,
    () => false,
  );
}
