import { useCallback, useEffect, useRef } from 'react';

/** Calls `listener` when the form of a control is reset, and gives a function that stops that. */
export function onReset(control: Element, listener: () => void): () => void {
  const handle = (event: Event): void => {
    const form = 'form' in control ? control.form : control.closest('form');
    if (event.target === form && !event.defaultPrevented) listener();
  };
  // At the root, so that the form's own handler may prevent the reset first.
  const root = control.getRootNode();
  root.addEventListener('reset', handle);
  return () => root.removeEventListener('reset', handle);
}

/** The same for the element that is given the returned ref. */
export function useResetRef(listener: () => void): (node: Element | null) => void {
  const control = useRef<Element | null>(null);
  useEffect(() => (control.current ? onReset(control.current, listener) : undefined));
  return useCallback((node) => void (control.current = node), []);
}
