import { useState } from 'react';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';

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
    const listeners = new Set<() => void>();
    return {
      get: (): Value => current,
      set(next: Value): void {
        current = next;
        for (const listener of listeners) listener();
      },
      subscribe(listener: () => void): () => void {
        listeners.add(listener);
        return () => void listeners.delete(listener);
      },
    };
  });
  useEffectBeforePaint(() => store.set(value), [store, value]);
  return store;
}
