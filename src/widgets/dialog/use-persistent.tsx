// Nothing outside a native modal can be reached. So a Dialog with `getPersistentElements` is modal by other means:
// Ariakit makes the rest inert, a shield takes the backdrop's clicks, and the persistent elements are raised over both.
import { useDialogContext, useStoreState, type DialogOptions, type DialogStore } from '@ariakit/react';
import { useReducer, useRef, type CSSProperties, type MouseEvent, type ReactElement, type RefObject } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { raiseLayers } from '../shared/overlays/raise-layers.js';
import { lift } from '../shared/overlays/top-layer.js';
import { ownClicks } from '../shared/overlays/use-own-events.js';
import type { BackdropHandlers } from './use-backdrop.js';

type GetElements = DialogOptions['getPersistentElements'];

interface Persistent {
  shieldRef: RefObject<HTMLDivElement | null>;
  options: Pick<DialogOptions, 'getPersistentElements' | 'unstable_treeSnapshotKey'>;
}

/** Keeps the elements usable over an open modal Dialog, also those that appear after it has opened. */
export function usePersistent(store: DialogStore, getElements: GetElements): Persistent {
  const dialog = useStoreState(store, (state) => (getElements && state.open ? state.contentElement : null));
  const shieldRef = useRef<HTMLDivElement>(null);
  const [arrivals, countArrival] = useReducer((count: number) => count + 1, 0);
  const latest = useRef(getElements);
  useEffectBeforePaint(() => void (latest.current = getElements));

  useEffectBeforePaint(() => {
    if (!dialog) return undefined;
    const seen = new WeakSet<Element>();
    return raiseLayers(dialog.ownerDocument, () => {
      const elements = listOf(latest.current).filter((element) => !element.contains(dialog));
      // Ariakit asks for them once, and must ask again for one that appears in what it has made inert.
      if (elements.some((element) => !seen.has(element) && element.closest('[inert]'))) countArrival();
      for (const element of elements) seen.add(element);
      return elements;
    });
  }, [dialog]);

  if (!getElements) return { shieldRef, options: {} };
  const getPersistentElements = (): Element[] => listOf(() => [...getElements(), shieldRef.current!]);
  return { shieldRef, options: { getPersistentElements, ...(arrivals > 0 && { unstable_treeSnapshotKey: arrivals }) } };
}

/** A ref or a query gives `null` while its element is absent. */
function listOf(getElements: GetElements): Element[] {
  return Array.from(getElements?.() ?? []).filter(Boolean);
}

const overPage: CSSProperties = {
  all: 'unset',
  position: 'fixed',
  inset: 0,
  pointerEvents: 'auto',
  visibility: 'visible',
};

// A press on it leaves the focus in the dialog.
const shieldEvents = /* @__PURE__ */ Object.assign(
  { onMouseDown: (event: MouseEvent) => event.preventDefault() },
  ownClicks,
);

interface ShieldProps {
  shieldRef: Persistent['shieldRef'];
  handlers: BackdropHandlers;
}

/** A clear element just under an open dialog. The `::backdrop` of a dialog that is not natively modal lets the pointer through. */
export function Shield({ shieldRef, handlers }: ShieldProps): ReactElement | null {
  // The store that DialogLayer reads, so that the two are lifted in one commit.
  const open = useStoreState(useDialogContext(), 'open');
  useEffectBeforePaint(() => (open && shieldRef.current ? lift(shieldRef.current) : undefined), [open, shieldRef]);
  return open ? <div ref={shieldRef} data-shield="" style={overPage} {...mergeProps(shieldEvents, handlers)} /> : null;
}
