import { useStoreState, type ComboboxStore } from '@ariakit/react';
import { useEffect } from 'react';

/** Ariakit selects an option by itself only while its store is open. So a list that is always in sight opens it with the focus. */
export function useOpenWithFocus(store: ComboboxStore | undefined, isOn: boolean): void {
  const field = useStoreState(store, (state) => (isOn ? state?.inputElement : undefined));
  useEffect(() => {
    if (!store || !field) return undefined;
    const open = (): void => {
      if (field.matches(':read-write')) store.show();
    };
    if (field.matches(':focus')) open();
    field.addEventListener('focus', open);
    return () => field.removeEventListener('focus', open);
  }, [store, field]);
}
