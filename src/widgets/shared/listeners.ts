/** The listeners of a store that is held outside React. `subscribe` suits `useSyncExternalStore`. */
export interface Listeners {
  /** Adds a listener, and returns the function that removes it. */
  subscribe: (listener: () => void) => () => void;
  notify: () => void;
}

export function createListeners(): Listeners {
  const listeners = new Set<() => void>();
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    notify() {
      for (const listener of listeners) listener();
    },
  };
}
