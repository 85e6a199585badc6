// A modal dialog makes all else inert, even what is in the top layer over it. So the toasts must be inside the topmost one.
import { useState } from 'react';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { openModals, subscribeToModals } from '../shared/overlays/modal-stack.js';
import { hasTopLayer } from '../shared/overlays/top-layer.js';

/** The open dialogs, Sheer's and the app's own, in the order in which they opened. */
export function useOpenDialogs(): readonly HTMLElement[] {
  const [dialogs, setDialogs] = useState<readonly HTMLElement[]>([]);
  const hasAny = dialogs.length > 0;

  useEffectBeforePaint(() => {
    const update = (): void => {
      const open = new Set([...openModals(), ...document.querySelectorAll<HTMLElement>('dialog[open]')]);
      setDialogs((before) => {
        const kept = before.filter((dialog) => open.has(dialog));
        return kept.length === before.length && kept.length === open.size ? before : [...new Set([...kept, ...open])];
      });
    };
    update();
    const observer = new MutationObserver(update);
    // A dialog may be removed while it is open.
    observer.observe(document.body, { subtree: true, attributeFilter: ['open'], attributes: true, childList: hasAny });
    const unsubscribe = subscribeToModals(update);
    return () => {
      observer.disconnect();
      unsubscribe();
    };
  }, [hasAny]);

  return dialogs;
}

export function isModal(dialog: HTMLElement): boolean {
  return openModals().includes(dialog) || (hasTopLayer(dialog) && dialog.matches(':modal'));
}
