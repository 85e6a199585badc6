// The page's toasts. They are held outside React, so that any code can add one, also before the Toaster has mounted.
import type { MouseEvent, ReactNode } from 'react';
import type { Tone } from '../../components/shared/tones.js';
import { createListeners } from '../shared/listeners.js';

export type ToastId = string | number;

export interface ToastAction {
  label: ReactNode;
  /** The toast then closes, unless this prevents the event's default. */
  onClick: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

export interface ToastOptions {
  /** A second line. */
  description?: ReactNode;
  /** `neutral` by default. Any other tone adds an icon. */
  tone?: Tone | undefined;
  /** A button, such as Undo. */
  action?: ToastAction | undefined;
  /** How long it shows, in milliseconds. `Infinity` keeps it until it is dismissed. */
  duration?: number | undefined;
  /** A toast that has this id already is replaced in its place, and its time starts again. */
  id?: ToastId | undefined;
}

export interface Toast extends ToastOptions {
  id: ToastId;
  message: ReactNode;
  isLoading?: boolean;
  /** It has been dismissed, and is fading out. */
  isLeaving?: boolean;
  /** For how many milliseconds it has been shown while not paused. Only this changes in place, since a change needs no render. */
  elapsed: number;
}

/** Beyond this many toasts the oldest go, so that a burst of calls is soon over. One that has no time limit always stays. */
const mostKept = 12;

/** The oldest first. */
let toasts: readonly Toast[] = [];
const listeners = /* @__PURE__ */ createListeners();

function setToasts(next: readonly Toast[]): void {
  toasts = next;
  listeners.notify();
}

export const getToasts = (): readonly Toast[] => toasts;

export function subscribeToToasts(listener: () => void): () => void {
  return listeners.subscribe(listener);
}

export function addToast(content: Omit<Toast, 'elapsed'>): void {
  // A server's modules are shared by all of its requests.
  if (typeof document === 'undefined') return;
  const added = { ...content, elapsed: 0 };
  const index = toasts.findIndex(({ id }) => id === added.id);
  if (index >= 0) return setToasts(toasts.with(index, added));
  const excess = toasts.length + 1 - mostKept;
  setToasts([...toasts.filter(({ duration }, place) => place >= excess || duration === Infinity), added]);
}

export function removeToast(toast: Toast): void {
  setToasts(toasts.filter((other) => other !== toast));
}

/** Starts the exit of one toast, or with no id of all. */
export function dismissToast(id?: ToastId): void {
  const isMeant = (toast: Toast): boolean => (id === undefined || toast.id === id) && !toast.isLeaving;
  setToasts(toasts.map((toast) => (isMeant(toast) ? { ...toast, isLeaving: true, elapsed: 0 } : toast)));
}
