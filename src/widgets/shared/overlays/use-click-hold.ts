import { useStoreState, type DialogStore } from '@ariakit/react';
import { useReducer, useRef, type MouseEvent } from 'react';
import { actorOf } from './default-action.js';

interface ClickHold {
  /** The panel has closed, and must stay in the document, hidden. */
  isHeld: boolean;
  onClickCapture: (event: MouseEvent) => void;
}

/** A file input is done once its picker closes. Anything else is done within the click's task. */
function whenDone(actor: Element, done: () => void): void {
  if (!actor.matches('input[type=file]')) return void setTimeout(done);
  const finish = (): void => {
    for (const type of ['change', 'cancel']) actor.removeEventListener(type, finish);
    setTimeout(done);
  };
  for (const type of ['change', 'cancel']) actor.addEventListener(type, finish);
}

/**
 * Holds a panel that a click closes until the browser has acted on that click. With no exit motion React would remove it
 * first, and a button that has left the document submits nothing.
 */
export function useClickHold(store: DialogStore | undefined): ClickHold {
  const [, release] = useReducer((count: number) => count + 1, 0);
  const lastClick = useRef<Event | undefined>(undefined);
  const isHeld = useStoreState(store, (state) => !state?.mounted && lastClick.current !== undefined);

  function onClickCapture({ target, nativeEvent }: MouseEvent): void {
    const actor = actorOf(target);
    if (!actor) return;
    lastClick.current = nativeEvent;
    whenDone(actor, () => {
      if (lastClick.current !== nativeEvent) return;
      lastClick.current = undefined;
      if (!store?.getState().mounted) release();
    });
  }
  return { isHeld, onClickCapture };
}
