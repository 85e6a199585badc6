import { useState } from 'react';
import { useEffectBeforePaint } from '../effect-before-paint.js';

/** False under `display: none` or in a closed `details`, where not even the top layer draws an element. */
export function isRendered(element: Element): boolean {
  // The simulated documents that unit tests use may not know.
  if (element.checkVisibility?.() !== false) return true;
  const { parentElement } = element;
  return parentElement !== null && getComputedStyle(element).display === 'contents' && isRendered(parentElement);
}

/** Follows whether an open panel is drawn. One that is not must not be modal, or nothing at all could be used. */
export function useIsRendered(panel: Element | null | undefined): boolean {
  const [hidden, setHidden] = useState<Element | null>(null);
  useEffectBeforePaint(() => {
    if (!panel || typeof IntersectionObserver !== 'function') return undefined;
    const observer = new IntersectionObserver(() => setHidden(isRendered(panel) ? null : panel));
    observer.observe(panel);
    return () => {
      observer.disconnect();
      setHidden(null);
    };
  }, [panel]);
  return !panel || hidden !== panel;
}
