import { useEffect, useRef } from 'react';
import { dismissToast, getToasts, removeToast, type Toast } from './toast-store.js';

/** In milliseconds. */
const step = 50;
const exitTime = 150;

interface Timing {
  shown: readonly Toast[];
  /** For a toast that has none of its own. */
  duration: number;
  isPaused: () => boolean;
}

function advance({ shown, duration, isPaused }: Timing): void {
  // By id, since the store may be ahead of what was last rendered.
  const running = new Set(isPaused() ? [] : shown.map(({ id }) => id));
  for (const toast of getToasts()) {
    if (!toast.isLeaving && !running.has(toast.id)) continue;
    toast.elapsed += step;
    if (toast.isLeaving && toast.elapsed >= exitTime) removeToast(toast);
    if (!toast.isLeaving && toast.elapsed > (toast.duration ?? duration)) dismissToast(toast.id);
  }
}

/**
 * Dismisses each toast once it has been shown for its time, and removes it after its exit. `isPaused` is called at
 * every step. Events could leave it paused for good, since an element that is removed sends no `blur` or
 * `pointerleave`.
 */
export function useCountdown(toasts: readonly Toast[], timing: Timing): void {
  const latest = useRef(timing);
  useEffect(() => void (latest.current = timing));

  const isRunning = toasts.some(({ isLeaving, duration = timing.duration }) => isLeaving ?? duration !== Infinity);
  useEffect(() => {
    if (!isRunning) return undefined;
    const timer = setInterval(() => advance(latest.current), step);
    return () => clearInterval(timer);
  }, [isRunning]);
}
