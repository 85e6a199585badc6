import type { DialogOptions, DialogStore } from '@ariakit/react';
import { useCallback, useRef, type RefCallback } from 'react';
import { mergeRefs, type GivenRef } from '../slot/merge-refs.js';
import { modeAttribute, themeAttribute } from '../tokens/modes.js';

type PortalOptions = Pick<DialogOptions, 'portalElement' | 'portalRef'>;

// Outside one of these a popup would be inert, would close it when clicked, or would miss a later change of theme.
const boundary = `body,dialog,[popover]:not([popover=manual]),[dir],[${modeAttribute}],[${themeAttribute}]`;

/** The outermost ancestor that has the theme and the direction of `place`, however they were set. */
function homeOf(place: Element): Element | null {
  let home = place.parentElement;
  if (!home) return null;
  const names = ['direction', ...Array.from(getComputedStyle(home)).filter((name) => name.startsWith('--sheer-'))];
  const themeAt = (element: Element): string => {
    const style = getComputedStyle(element);
    return names.map((name) => style.getPropertyValue(name)).join();
  };
  const theme = themeAt(home);
  while (!home.matches(boundary) && home.parentElement && themeAt(home.parentElement) === theme) {
    home = home.parentElement;
  }
  return home;
}

/** Makes a portal go as far towards the end of the body as it can while it still inherits what the opener does. */
export function usePortal(store: DialogStore | undefined, { portalElement, portalRef }: PortalOptions): PortalOptions {
  const home = useRef<Element | null>(null);

  // Ariakit puts a new node in the body, and removes it when it is done. In between, `moveHome` gets it.
  const createNode = useCallback(
    (place: HTMLElement): HTMLElement => {
      const state: { anchorElement?: Element | null; disclosureElement?: Element | null } = store?.getState() ?? {};
      const opener = [state.anchorElement, state.disclosureElement, place].find((element) => element?.isConnected);
      if (opener) home.current = homeOf(opener);
      const node = place.ownerDocument.createElement('div');
      // It has no box, and by its position a Stack knows not to count it.
      Object.assign(node.style, { display: 'contents', position: 'absolute' });
      return node;
    },
    [store],
  );
  const moveHome = useCallback((node: HTMLElement | null): void => {
    if (node && !home.current?.contains(node)) home.current?.append(node);
  }, []);

  if (portalElement) return {};
  // oxlint-disable-next-line react/refs -- merging calls neither ref
  const ref = portalRef ? mergeRefs(portalRef as GivenRef, moveHome as GivenRef) : moveHome;
  return { portalElement: createNode, portalRef: ref as RefCallback<HTMLElement> };
}
