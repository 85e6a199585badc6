import { useStoreState, type CompositeStore } from '@ariakit/react';
import { useEffect } from 'react';

/** Calls `onRemoved`, which must keep its identity, when the active item leaves a list. Ariakit would keep it active. */
export function useRemovedItem<Store extends Pick<CompositeStore, 'getState' | 'item'>>(
  store: Store | undefined,
  onRemoved: (store: Store) => void,
): void {
  const listedId = useStoreState(store as unknown as CompositeStore, (state) => store?.item(state?.activeId)?.id);
  useEffect(() => {
    if (!store || !listedId) return undefined;
    return () => {
      if (store.getState().activeId === listedId && !store.item(listedId)) onRemoved(store);
    };
  }, [store, listedId, onRemoved]);
}
