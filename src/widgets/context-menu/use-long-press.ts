import { useEffect, useRef, type DOMAttributes, type PointerEvent } from 'react';

/** In milliseconds. */
const holdTime = 500;
/** A finger that moves further than this many pixels is scrolling. */
const tolerance = 10;

interface Press {
  x: number;
  y: number;
  timer: ReturnType<typeof setTimeout>;
  isLong: boolean;
}

/** The presses that an inner element has taken, and that one around it must leave alone. */
const taken = /* @__PURE__ */ new WeakSet<Event>();

/**
 * Gives the handlers that detect a long press by a finger or a pen, for which Safari sends no `contextmenu` event.
 * `start` is called as a press begins, and gives the function to call if it lasts.
 */
export function useLongPress(
  start: (event: PointerEvent<HTMLElement>) => (() => void) | undefined,
): DOMAttributes<HTMLElement> {
  const press = useRef<Press | undefined>(undefined);
  const cancel = (): void => clearTimeout(press.current?.timer);
  useEffect(() => cancel, []);

  return {
    onPointerDown(event) {
      cancel();
      press.current = undefined;
      const isTouch = event.pointerType === 'touch' || event.pointerType === 'pen';
      const finish = isTouch && event.isPrimary && !taken.has(event.nativeEvent) && start(event);
      if (!finish) return;
      taken.add(event.nativeEvent);
      const timer = setTimeout(() => {
        press.current!.isLong = true;
        finish();
      }, holdTime);
      press.current = { x: event.clientX, y: event.clientY, timer, isLong: false };
    },
    onPointerMove({ clientX, clientY }) {
      if (press.current && Math.hypot(clientX - press.current.x, clientY - press.current.y) > tolerance) cancel();
    },
    onPointerUp: cancel,
    onPointerCancel: cancel,
    // Lifting the finger would otherwise click, which closes the menu or follows a link.
    onTouchEnd(event) {
      if (press.current?.isLong && event.cancelable) event.preventDefault();
    },
  };
}
