import { useStoreState } from '@ariakit/react';
import { useState } from 'react';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { useOnReset } from '../shared/on-reset.js';
import type { useCombobox } from './combobox-provider.js';

/** Starts the text at the field's `defaultValue`, if it has one, and goes to the latest defaults when its form is reset. */
export function useDefaults(
  { store, controlsText, controlsSelection, defaults }: ReturnType<typeof useCombobox>,
  defaultValue: string | undefined,
): void {
  const [first] = useState(() => ({ text: defaultValue, selection: store?.getState().selectedValue }));
  useEffectBeforePaint(() => {
    if (first.text !== undefined) store?.setInputValue(first.text);
  }, [store, first]);

  const field = useStoreState(store, 'inputElement');
  useOnReset(
    () => field,
    () => {
      store?.hide();
      if (!controlsSelection) store?.setSelectedValue(defaults?.current.selection ?? first.selection ?? '');
      if (controlsText) return;
      const text = defaultValue ?? defaults?.current.text;
      if (text === undefined) store?.resetInputValue();
      else store?.setInputValue(text);
    },
  );
}
