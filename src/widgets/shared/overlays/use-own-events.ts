// A panel lies over the page, but its events still pass through whatever it is written in.
import type { DialogOptions, DialogStore } from '@ariakit/react';
import { useCallback, useRef, type MouseEvent, type RefCallback, type SyntheticEvent } from 'react';
import { allows } from '../allows.js';
import { actorOf } from './default-action.js';
import { isInToaster } from './top-layer.js';

export const stopPropagation = (event: SyntheticEvent): void => event.stopPropagation();

function isForAncestor({ target, currentTarget }: MouseEvent): boolean {
  const actor = actorOf(target);
  return actor !== currentTarget && Boolean(actor?.contains(currentTarget));
}

/** Keeps a click from a label, a link or a summary around the element. A router's link heeds this too. */
export const ownClicks = {
  onClick(event: MouseEvent): void {
    if (isForAncestor(event)) event.preventDefault();
  },
  // For a click that a handler inside stops. Ariakit's handlers skip a prevented click, so this listener follows React's.
  onClickCapture(event: MouseEvent): void {
    if (!isForAncestor(event)) return;
    const click = event.nativeEvent;
    const prevent = (next: Event): void => {
      if (next === click) click.preventDefault();
    };
    click.currentTarget?.addEventListener('click', prevent, { once: true });
  },
};

type HideOnInteractOutside = DialogOptions['hideOnInteractOutside'];

/** Two things are not outside a panel: a toast, and a link around the panel, to which Firefox gives the focus at a press inside. */
export function onlyTrulyOutside(store: DialogStore | undefined, option: HideOnInteractOutside): HideOnInteractOutside {
  return (event) => {
    const focused = event.type === 'focusin' ? (event.target as Element) : undefined;
    if (focused?.localName === 'a' && focused.contains(store?.getState().contentElement ?? null)) return false;
    return !isInToaster(event.target) && allows(option, event);
  };
}

interface OwnEvents {
  /** For the panel's element. */
  ref: RefCallback<Element>;
  /** For a DOM element only: a non-Sheer component may have props of these names, with other meanings. */
  handlers: Record<'onSubmit' | 'onReset' | 'onToggle', (event: SyntheticEvent) => void>;
}

/** Keeps the events of a panel and of its forms from the handlers of the elements around it. */
export function useOwnEvents(): OwnEvents {
  const isInForm = useRef<boolean | undefined>(undefined);
  // The first element stands where the panel is written. For a portal, that is Ariakit's placeholder.
  const ref = useCallback((element: Element | null): void => {
    if (element) isInForm.current ??= Boolean(element.parentElement?.closest('form'));
  }, []);
  const keepFromForm = (event: SyntheticEvent): void => {
    if (isInForm.current) event.stopPropagation();
  };

  // React bubbles `toggle`, though the browser does not.
  return { ref, handlers: { onSubmit: keepFromForm, onReset: keepFromForm, onToggle: stopPropagation } };
}
