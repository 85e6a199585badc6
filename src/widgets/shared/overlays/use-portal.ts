import type { DialogOptions, DialogStore } from '@ariakit/react';
import { useCallback, useRef, useState, type RefCallback } from 'react';
import { mergeRefs, type GivenRef } from '../../../slot/merge-refs.js';
import { modeAttribute, themeAttribute } from '../../../tokens/modes.js';
import { useEffectBeforePaint } from '../effect-before-paint.js';
import { listAround } from './list-around.js';
import { isRendered } from './use-is-rendered.js';

type PortalOptions = Pick<DialogOptions, 'portalElement' | 'portalRef'>;

// Outside one of these a popup would be inert, would close it when clicked, or would miss a later change of theme.
const boundary = `body,dialog,[popover]:not([popover=manual]),[dir],[${modeAttribute}],[${themeAttribute}]`;

/** Gives a test of whether an element has the theme and the direction of `place`, however they were set. */
function hasThemeOf(place: Element): (element: Element) => boolean {
  const names = ['direction', ...Array.from(getComputedStyle(place)).filter((name) => name.startsWith('--sheer-'))];
  const themeAt = (element: Element): string => {
    const style = getComputedStyle(element);
    return names.map((name) => style.getPropertyValue(name)).join();
  };
  const theme = themeAt(place);
  return (element) => themeAt(element) === theme;
}

const hidesContent = (element: Element): boolean => !isRendered(element) || element.matches('details:not([open])');

/** The outermost ancestor that has the theme and the direction of `place`, or of its nearest ancestor that is not hidden. */
function homeOf(place: Element): Element | null {
  let home = place.parentElement;
  while (home?.parentElement && hidesContent(home)) home = home.parentElement;
  if (!home) return null;
  const hasTheme = hasThemeOf(home);
  while (!home.matches(boundary) && home.parentElement && hasTheme(home.parentElement)) home = home.parentElement;
  return home;
}

/** The list that a popup, by its positioning element, has to leave. It stays where that would change its theme. */
export function useListToLeave(wrapper: HTMLElement | null | undefined): Element | null {
  const [list, setList] = useState<Element | null>(null);
  useEffectBeforePaint(() => {
    const found = wrapper && listAround(wrapper);
    if (found?.parentElement && hasThemeOf(wrapper!.parentElement!)(found.parentElement)) setList(found);
  }, [wrapper]);
  return list;
}

/**
 * Makes a portal go as far towards the end of the body as it can while it still inherits what the opener does.
 * With a `list`, it goes just after that, and so keeps its form and nearly its place in the tab order.
 */
export function usePortal(
  store: DialogStore | undefined,
  { portalElement, portalRef }: PortalOptions,
  list?: Element | null,
): PortalOptions {
  const home = useRef<Element | null>(null);
  const unplaced = useRef<Element | null>(null);

  // Ariakit puts a new node in the body, and removes it when it is done. In between, `moveHome` gets it.
  const createNode = useCallback(
    (place: HTMLElement): HTMLElement => {
      const state: { anchorElement?: Element | null; disclosureElement?: Element | null } = store?.getState() ?? {};
      const opener = [state.anchorElement, state.disclosureElement, place].find((element) => element?.isConnected);
      if (opener && !list) home.current = homeOf(opener);
      const node = place.ownerDocument.createElement('div');
      // It has no box, and by its position a Stack knows not to count it.
      Object.assign(node.style, { display: 'contents', position: 'absolute' });
      unplaced.current = node;
      return node;
    },
    [store, list],
  );
  const moveHome = useCallback(
    (node: HTMLElement | null): void => {
      if (!node || node !== unplaced.current) return;
      unplaced.current = null;
      if (list) list.after(node);
      else if (!home.current?.contains(node)) home.current?.append(node);
    },
    [list],
  );

  if (portalElement) return {};
  // oxlint-disable-next-line react/refs -- merging calls neither ref
  const ref = portalRef ? mergeRefs(portalRef as GivenRef, moveHome as GivenRef) : moveHome;
  return { portalElement: createNode, portalRef: ref as RefCallback<HTMLElement> };
}
