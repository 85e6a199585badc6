import type { ComboboxStore } from '@ariakit/react';

/** Makes the first or the last option active, as an arrow key would. */
export function moveToEnd(store: ComboboxStore, end: 'first' | 'last'): void {
  // Ariakit's items send this before they move, to bring inline completion back after a deletion.
  store.getState().compositeElement?.dispatchEvent(new Event('combobox-item-move'));
  store.move(store[end]());
}
