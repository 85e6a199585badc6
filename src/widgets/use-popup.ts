import { useStoreState, type PopoverStore } from '@ariakit/react';
import { useEffect, useLayoutEffect } from 'react';
import { mergeProps } from '../slot/merge-props.js';
import type { AnyProps } from '../sprinkles/types.js';
import { modeAttribute, themeAttribute } from '../tokens/modes.js';

// React 18 warns about a layout effect on a server.
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const inherited = [modeAttribute, themeAttribute, 'dir'];

function ancestorsOf(element: HTMLElement | null): HTMLElement[] {
  return element ? [element, ...ancestorsOf(element.parentElement)] : [];
}

function tokensSetOn(element: HTMLElement): string[] {
  return Array.from(element.style).filter((name) => name.startsWith('--sheer-'));
}

/** Makes `popup` a theme node with the mode, name, direction and run-time tokens found at `anchor`. */
function copyTheme(anchor: HTMLElement, popup: HTMLElement): void {
  for (const name of inherited) {
    const value = anchor.closest(`[${name}]`)?.getAttribute(name) ?? (name === modeAttribute ? 'light' : undefined);
    if (value) popup.setAttribute(name, value);
    else popup.removeAttribute(name);
  }
  for (const name of tokensSetOn(popup)) popup.style.removeProperty(name);
  const computed = getComputedStyle(anchor);
  for (const name of ancestorsOf(anchor).flatMap(tokensSetOn)) {
    popup.style.setProperty(name, computed.getPropertyValue(name) || 'initial');
  }
}

/** The defaults of a popup. In a portal, it keeps the theme of the place that it was opened from. */
export function usePopup(store: PopoverStore | undefined, props: AnyProps): AnyProps {
  const inPortal = props.portal ?? props.modal;
  const anchor = useStoreState(store, (state) => (inPortal && state?.mounted ? state.anchorElement : null));
  // Ariakit's positioned wrapper. Its attributes are not React's, so nothing overwrites them.
  const wrapper = useStoreState(store, 'popoverElement');

  useEffectBeforePaint(() => {
    if (!anchor || !wrapper) return undefined;
    const update = (): void => copyTheme(anchor, wrapper);
    const observer = new MutationObserver(update);
    for (const node of ancestorsOf(anchor)) observer.observe(node, { attributeFilter: [...inherited, 'style'] });
    update();
    return () => observer.disconnect();
  }, [anchor, wrapper]);

  // Unmounted while closed, a popup adds no element, and no inline style to a server's HTML.
  return mergeProps({ gutter: 4, unmountOnHide: true }, props);
}
