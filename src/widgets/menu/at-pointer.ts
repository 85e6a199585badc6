// A context menu opens at a point in its anchor, where any other menu opens beside its anchor.
import type { MenuStore } from '@ariakit/react';
import type { MouseEvent } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { AnyProps } from '../../sprinkles/types.js';

export interface Point {
  x: number;
  y: number;
}

/** For each anchor of a context menu, the point from its top left corner. So the menu follows as the page scrolls. */
export const pointsInAnchors: WeakMap<Element, Point> = /* @__PURE__ */ new WeakMap();

function getAnchorRect(anchor: HTMLElement | null): Point | null {
  const point = anchor && pointsInAnchors.get(anchor);
  if (!point) return null;
  const { left, top } = anchor.getBoundingClientRect();
  return { x: left + point.x, y: top + point.y };
}

/** A Menu's props, with what it needs if a ContextMenuTrigger opens it. */
export function atPointer(store: MenuStore | undefined, props: AnyProps): AnyProps {
  // Windows sends this event as the menu key is released, by when the focus is in the menu.
  const onContextMenu = (event: MouseEvent): void => {
    const anchor = store?.getState().anchorElement;
    if (anchor && pointsInAnchors.has(anchor)) event.preventDefault();
  };
  const wrapperProps = mergeProps({ onContextMenu }, props.wrapperProps as AnyProps);
  return { ...mergeProps({ getAnchorRect }, props), wrapperProps };
}
