import * as Ariakit from '@ariakit/react';
import { useEffect, useRef, type KeyboardEvent, type MouseEvent, type ReactNode, type SyntheticEvent } from 'react';
import type { UnstyledProps } from '../../slot/create-control.js';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { createPart, type BehaviourProps } from '../shared/create-part.js';
import { pointsInAnchors, type Point } from '../menu/at-pointer.js';
import { isRightToLeft } from '../shared/use-direction.js';
import { contextMenuTrigger } from './context-menu.css.js';
import { useLongPress } from './use-long-press.js';

export interface ContextMenuTriggerOptions extends UnstyledProps {
  /** The menu's store, in place of the MenuProvider around it. */
  store?: Ariakit.MenuStore | undefined;
  /** Leaves the browser's own menu in place. */
  disabled?: boolean | undefined;
}

export type ContextMenuTriggerProps<As extends Tag = 'div'> = SheerProps<As, ContextMenuTriggerOptions>;

/** Where a menu opens that has no pointer to go by: under the start of what has the focus. */
function cornerOf(element: Element): Point {
  const { left, right, bottom } = element.getBoundingClientRect();
  return { x: isRightToLeft(element) ? right : left, y: Math.min(bottom, innerHeight) };
}

/** Whether an event is the trigger's own. Those of a popup or a dialog that is written inside it are not. */
function isOwn({ target, currentTarget, defaultPrevented }: SyntheticEvent): boolean {
  const panel = (target as Element).closest('[data-popup],dialog,[role=dialog]');
  return !defaultPrevented && currentTarget.contains(target as Node) && (!panel || panel.contains(currentTarget));
}

function Trigger({ render, store: given, disabled, ...props }: BehaviourProps & ContextMenuTriggerOptions): ReactNode {
  const provided = Ariakit.useMenuContext();
  const store = given ?? provided;
  if (!store)
    throw new Error('Sheer: a ContextMenuTrigger needs a MenuProvider around it, or a store from useMenuStore.');

  // The same menu may have a MenuButton too, which gets it back afterwards.
  const giveBack = useRef<(() => void) | undefined>(undefined);
  const mounted = Ariakit.useStoreState(store, 'mounted');
  useEffect(() => {
    if (mounted) return;
    giveBack.current?.();
    giveBack.current = undefined;
  }, [mounted]);

  const open = (trigger: HTMLElement, { x, y }: Point, initialFocus: 'first' | 'container'): void => {
    const { left, top } = trigger.getBoundingClientRect();
    pointsInAnchors.set(trigger, { x: x - left, y: y - top });
    giveBack.current = () => {
      pointsInAnchors.delete(trigger);
      if (store.getState().anchorElement === trigger) store.setAnchorElement(null);
    };
    store.setAnchorElement(trigger);
    store.setAutoFocusOnShow(true);
    store.setInitialFocus(initialFocus);
    store.show();
    if (!mounted) return;
    // A menu that is there already moves to the new point, and takes back the focus that the press took from it.
    store.render();
    store.move(initialFocus === 'first' ? store.first() : null);
  };

  const longPress = useLongPress((event) => {
    const { currentTarget, clientX: x, clientY: y } = event;
    return isOwn(event) ? () => open(currentTarget, { x, y }, 'container') : undefined;
  });

  const handlers = {
    tabIndex: 0,
    ...longPress,
    onContextMenu(event: MouseEvent<HTMLElement>): void {
      if (!isOwn(event)) return;
      event.preventDefault();
      const { currentTarget, target, clientX: x, clientY: y } = event;
      // A screen reader sends the event with no position.
      if (x || y) open(currentTarget, { x, y }, 'container');
      else open(currentTarget, cornerOf(target as Element), 'first');
    },
    // Not every system turns these keys into a `contextmenu` event.
    onKeyDown(event: KeyboardEvent<HTMLElement>): void {
      if (!(event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) || !isOwn(event)) return;
      event.preventDefault();
      open(event.currentTarget, cornerOf(event.target as Element), 'first');
    },
    // To Ariakit, what had the focus is the menu's button, and a press on that is not outside the menu.
    onMouseDown(event: MouseEvent<HTMLElement>): void {
      if (event.button === 0 && !event.ctrlKey && giveBack.current && isOwn(event)) store.hide();
    },
  };
  // oxlint-disable-next-line react/refs -- merging calls no handler
  return render(disabled ? props : mergeProps(handlers, props));
}

/** Opens a Menu at a right click, a long press or the menu key. A focusable `div` by default. */
export const ContextMenuTrigger: SheerComponent<'div', ContextMenuTriggerOptions> = /* @__PURE__ */ createPart({
  name: 'ContextMenuTrigger',
  as: 'div',
  recipe: contextMenuTrigger,
  behaviour: Trigger,
});
