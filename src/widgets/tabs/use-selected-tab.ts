// What a TabList does for its selected tab, beyond what Ariakit does.
import { useStoreState, type TabStore, type TabStoreState } from '@ariakit/react';
import { useEffect, useRef, type DOMAttributes } from 'react';

type Tabs = TabStoreState['renderedItems'];

/** How far to scroll a range so that another lies inside it. */
function distance(start: number, end: number, viewStart: number, viewEnd: number): number {
  return Math.min(start - viewStart, Math.max(0, end - viewEnd));
}

/** `scrollIntoView` would scroll the page too. */
function reveal(tab: HTMLElement, list: HTMLElement): void {
  const [inner, outer] = [tab.getBoundingClientRect(), list.getBoundingClientRect()];
  // A panel around the list may still be growing into place.
  const scale = outer.width / list.offsetWidth || 1;
  const [left, top] = [(inner.left - outer.left) / scale, (inner.top - outer.top) / scale];
  const { clientLeft, clientTop, clientWidth, clientHeight } = list;
  list.scrollBy(
    distance(left, left + tab.offsetWidth, clientLeft, clientLeft + clientWidth),
    distance(top, top + tab.offsetHeight, clientTop, clientTop + clientHeight),
  );
}

/** Scrolls the list to its selected tab when that changes, and when the list appears or changes its size. */
export function useSelectedInView(store: TabStore | undefined): void {
  const tab = useStoreState(store, (state) => store?.item(state?.selectedId)?.element);
  useEffect(() => {
    const list = tab?.closest<HTMLElement>('[role=tablist]');
    if (!tab || !list || typeof ResizeObserver === 'undefined') return undefined;
    const observer = new ResizeObserver(() => reveal(tab, list));
    observer.observe(list);
    return () => observer.disconnect();
  }, [tab]);
}

/** The next tab that is left, or else the one before. Where none is left, the first of those that took their place. */
function successorOf(index: number, before: Tabs, after: Tabs): string | undefined {
  const enabled = after.filter(({ disabled, dimmed }) => !disabled && !dimmed).map(({ id }) => id);
  const nearestFirst = [...before.slice(index + 1), ...before.slice(0, index).toReversed()];
  return nearestFirst.find(({ id }) => enabled.includes(id))?.id ?? enabled[0];
}

/** When the selected tab is removed, a neighbour takes its selection, and its focus. Gives handlers for the list. */
export function useSuccession(store: TabStore | undefined): DOMAttributes<HTMLElement> {
  const tabs = useStoreState(store, 'renderedItems');
  const previous = useRef<Tabs>([]);
  const focused = useRef<Element | undefined>(undefined);

  useEffect(() => {
    const before = previous.current;
    previous.current = tabs ?? [];
    if (!store || !tabs) return;
    const { selectedId } = store.getState();
    const index = before.findIndex(({ id }) => id === selectedId);
    // A tab that is only suspended or hidden is still in the page.
    if (index < 0 || before[index]!.element?.isConnected || tabs.some(({ id }) => id === selectedId)) return;
    const next = successorOf(index, before, tabs);
    if (next === undefined) return;
    const lostFocus = focused.current?.isConnected === false && document.activeElement === document.body;
    if (lostFocus) store.select(next);
    else store.setSelectedId(next);
  }, [store, tabs]);

  return {
    onFocus: ({ target }) => void (focused.current = target),
    // Some browsers blur an element as it is removed.
    onBlur: ({ target }) =>
      queueMicrotask(() => {
        if (focused.current === target && target.isConnected) focused.current = undefined;
      }),
  };
}
