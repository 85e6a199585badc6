import type { ComboboxStore } from '@ariakit/react';
import type { KeyboardEvent } from 'react';

/** Chooses the active item, where one value is chosen, and closes the list. */
function chooseAndClose(store: ComboboxStore): void {
  const { activeId, selectedValue } = store.getState();
  const value = store.item(activeId)?.value;
  if (value !== undefined && !Array.isArray(selectedValue)) store.setSelectedValue(value);
  store.hide();
}

/** The keys of a select-only combobox in the ARIA Authoring Practices that Ariakit leaves out. */
export function handleSelectKey(store: ComboboxStore, event: KeyboardEvent): void {
  const { key, altKey } = event;
  if (event.defaultPrevented) return;
  if (store.getState().open) {
    if (key === 'Tab') chooseAndClose(store);
    if (key !== 'ArrowUp' || !altKey) return;
    event.preventDefault();
    chooseAndClose(store);
  } else if (key === 'Home' || key === 'End') {
    event.preventDefault();
    // A move would choose the item while the list is closed, so it opens first.
    store.show();
    requestAnimationFrame(() => store.getState().open && store.move(key === 'Home' ? store.first() : store.last()));
  }
}
