import { useCallback, useEffect, useInsertionEffect, useRef } from 'react';

/** Calls `listener` when the form of a control is reset. `getControl` is called after each render. */
export function useOnReset(getControl: () => Element | null | undefined, listener: () => void): void {
  const latest = useRef(listener);
  // After an action, React resets the form before any other effect runs, and the new defaults must count by then.
  useInsertionEffect(() => {
    latest.current = listener;
  });
  useEffect(() => {
    const control = getControl();
    if (!control) return undefined;
    const handle = (event: Event): void => {
      const form = 'form' in control ? control.form : control.closest('form');
      if (event.target === form && !event.defaultPrevented) latest.current();
    };
    // At the root, so that the form's own handler may prevent the reset first.
    const root = control.getRootNode();
    root.addEventListener('reset', handle);
    return () => root.removeEventListener('reset', handle);
  });
}

/** The same for the element that is given the returned ref. */
export function useResetRef(listener: () => void): (node: Element | null) => void {
  const control = useRef<Element | null>(null);
  useOnReset(() => control.current, listener);
  return useCallback((node) => void (control.current = node), []);
}
