// The keys of the combobox pattern that Ariakit lacks, or gives another meaning.
import { useStoreState, type ComboboxStore } from '@ariakit/react';
import { useEffect, useRef, type DOMAttributes, type KeyboardEvent } from 'react';

type KeyEvent = KeyboardEvent<HTMLInputElement>;

interface KeyOptions {
  canOpen: boolean;
  /** The field shows the active option. */
  completes: boolean;
  alwaysVisible: boolean | undefined;
}

function hasActiveOption(store: ComboboxStore): boolean {
  const item = store.item(store.getState().activeId);
  return Boolean(item && !item.disabled && item.element?.isConnected !== false);
}

/** Makes the first or the last option active, from the field. */
function moveToEnd(store: ComboboxStore, end: 'first' | 'last', completes: boolean): void {
  if (!completes) return store.move(store[end]());
  // A deletion stops Ariakit's completion until its next move by a key.
  const key = end === 'first' ? 'PageUp' : 'PageDown';
  const event = new globalThis.KeyboardEvent('keydown', { key, bubbles: true, cancelable: true });
  store.getState().compositeElement?.dispatchEvent(event);
}

/** Handlers for the field. */
export function useKeys(
  store: ComboboxStore | undefined,
  { canOpen, completes, alwaysVisible }: KeyOptions,
): DOMAttributes<HTMLInputElement> {
  // An arrow key opens the list and moves into it, once its options are there.
  const ready = useStoreState(store, (state) => state?.open && state.renderedItems.length > 0);
  const pending = useRef<'first' | 'last' | undefined>(undefined);
  const cancel = (): void => void (pending.current = undefined);
  useEffect(() => {
    const end = pending.current;
    if (!store || !ready || !end) return;
    pending.current = undefined;
    // Outside React's commit, where an event may cause a render.
    queueMicrotask(() => moveToEnd(store, end, completes));
  }, [store, ready, completes]);

  // Ariakit hands each key to the active option in the capture phase, so these must come before that.
  function onKeyDownCapture(event: KeyEvent): void {
    if (!store || event.defaultPrevented || event.nativeEvent.isComposing) return;
    const { key, altKey, currentTarget } = event;
    const { activeId, orientation } = store.getState();

    if (altKey && (key === 'ArrowDown' || key === 'ArrowUp')) {
      event.preventDefault();
      if (key === 'ArrowUp') store.hide();
      else if (canOpen) store.show();
    } else if (key === 'PageUp' || key === 'PageDown') {
      // From the field these go to the ends. From an option Ariakit would move by one page.
      store.setActiveId(null);
    } else if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key) && hasActiveOption(store)) {
      if (orientation !== 'vertical' || store.item(activeId)?.rowId) return;
      // The caret moves in the text that is shown, and the field is active again.
      if (completes) {
        // Ariakit would move the caret back from a completion that is still selected.
        currentTarget.selectionStart = currentTarget.selectionEnd;
        store.setInputValue(currentTarget.value);
      }
      store.setActiveId(null);
    }
  }

  function onKeyDown(event: KeyEvent): void {
    if (!store || event.defaultPrevented || event.nativeEvent.isComposing) return;
    const { open } = store.getState();
    const { key } = event;
    // With no option active, Enter accepts the typed text, and is the form's to act on.
    if (key === 'Enter' && !hasActiveOption(store)) store.hide();
    if (key === 'Escape' && alwaysVisible) {
      store.setActiveId(null);
      store.hide();
    }
    if (open || (key !== 'ArrowDown' && key !== 'ArrowUp')) return;
    pending.current = key === 'ArrowDown' ? 'first' : 'last';
    // Ariakit's own handler decides whether this key opens the list.
    queueMicrotask(() => store.getState().open || cancel());
  }

  return { onKeyDownCapture, onKeyDown, onChange: cancel, onBlur: cancel };
}
