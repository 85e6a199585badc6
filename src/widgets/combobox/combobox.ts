import * as Ariakit from '@ariakit/react';
import { useEffect, useRef, type KeyboardEvent } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../create-part.js';
import { useCombobox } from './combobox-provider.js';
import { combobox, comboboxLabel } from './combobox.css.js';
import { moveToEnd } from './move-to-end.js';

export interface ComboboxOptions extends BehaviourOptions<Ariakit.ComboboxOptions> {}
export interface ComboboxLabelOptions extends BehaviourOptions<Ariakit.ComboboxLabelOptions> {}

function useInput(props: ComboboxOptions & AnyProps): AnyProps {
  const { store, minValueLength, list = true, inline, autoSelect } = useCombobox(props.store);
  const ready = Ariakit.useStoreState(
    store,
    (state) => state?.open && !state.unstable_placing && state.renderedItems.length > 0,
  );
  const alwaysVisible = Ariakit.useStoreState(store, (state) =>
    state?.contentElement?.hasAttribute('data-always-visible'),
  );

  // An arrow key opens the list and moves into it, once its options are there.
  const pending = useRef<'first' | 'last' | undefined>(undefined);
  const cancel = (): void => void (pending.current = undefined);
  useEffect(() => {
    if (!store || !ready || !pending.current) return;
    moveToEnd(store, pending.current);
    pending.current = undefined;
  }, [store, ready]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!store || event.defaultPrevented || event.nativeEvent.isComposing) return;
    const { open, activeId } = store.getState();
    const { key } = event;
    // With no option active, Enter accepts the typed text, and is the form's to act on.
    if (key === 'Enter' && !activeId) store.hide();
    if (key === 'Escape' && alwaysVisible) {
      store.setActiveId(null);
      store.hide();
    }
    if (open || (key !== 'ArrowDown' && key !== 'ArrowUp')) return;
    pending.current = key === 'ArrowDown' ? 'first' : 'last';
    // Ariakit's own handler decides whether this key opens the list.
    queueMicrotask(() => store.getState().open || cancel());
  }

  const defaults = {
    showMinLength: minValueLength,
    autoSelect,
    autoComplete: inline ? (list ? 'both' : 'inline') : list ? 'list' : 'none',
    'aria-expanded': alwaysVisible || undefined,
    onKeyDown,
    onChange: cancel,
    onBlur: cancel,
  };
  // oxlint-disable-next-line react/refs -- only the handlers read the ref, and merging calls none
  return mergeProps(defaults, props);
}

/** A text field with suggestions. An `input` by default. */
export const Combobox: SheerComponent<'input', ComboboxOptions> = /* @__PURE__ */ createPart({
  name: 'Combobox',
  as: 'input',
  recipe: combobox,
  behaviour: Ariakit.Combobox,
  useProps: useInput,
});

/** Names the field and its list. A `label` by default. */
export const ComboboxLabel: SheerComponent<'label', ComboboxLabelOptions> = /* @__PURE__ */ createPart({
  name: 'ComboboxLabel',
  as: 'label',
  recipe: comboboxLabel,
  behaviour: Ariakit.ComboboxLabel,
});
