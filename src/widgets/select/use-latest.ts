import { useState } from 'react';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { createListeners } from '../shared/listeners.js';

/** A value that `useSyncExternalStore` can read. */
export interface Latest<Value> {
  get: () => Value;
  subscribe: (listener: () => void) => () => void;
}

/**
 * Publishes a value that changes on every render. In a context, each change would make React search all that is below
 * the provider for readers, which doubles the time to render a parent of 1,000 items.
 */
export function useLatest<Value>(value: Value): Latest<Value> {
  const [store] = useState(() => {
    let current = value;
    const listeners = createListeners();
    return {
      get: (): Value => current,
      set(next: Value): void {
        current = next;
        listeners.notify();
      },
      subscribe: listeners.subscribe,
    };
  });
  useEffectBeforePaint(() => store.set(value), [store, value]);
  return store;
}
