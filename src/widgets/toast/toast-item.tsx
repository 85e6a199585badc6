import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { rendersNothing } from '../../slot/children.js';
import { createControl } from '../../slot/create-control.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { dismissToast, getToasts, type Toast as ToastState } from './toast-store.js';
import { toastFrame } from './toast.css.js';

/** A toast's element. As a component it has its tones, and the config's `components` can restyle it. */
export const Toast = /* @__PURE__ */ createControl({ name: 'Toast', as: 'div', recipe: toastFrame }) as SheerComponent<
  'div',
  AnyProps
>;

interface ToastItemProps {
  toast: ToastState;
  dismissLabel: string;
  unstyled: boolean | undefined;
  /** Whether the live region has been in the document long enough for a screen reader to watch it. */
  isRegionReady: boolean;
  /** Called if it has the focus as it leaves. */
  returnFocus: () => void;
}

/** A click on a button leaves the focus where the user was working. */
const keepFocus = (event: MouseEvent): void => event.preventDefault();

const firstShown = /* @__PURE__ */ new WeakMap<ToastState, number>();

/** How many milliseconds before this component mounted the toast was first shown. */
function useAgeAtMount(toast: ToastState): number {
  useEffect(() => {
    if (!firstShown.has(toast)) firstShown.set(toast, Date.now());
  }, [toast]);
  return useState(() => Date.now() - (firstShown.get(toast) ?? Date.now()))[0];
}

export function ToastItem({ toast, dismissLabel, unstyled, isRegionReady, returnFocus }: ToastItemProps): ReactNode {
  const { id, message, description, action, tone, isLoading, isLeaving } = toast;
  const ref = useRef<HTMLDivElement>(null);
  useEffectBeforePaint(() => {
    if (isLeaving && ref.current?.contains(document.activeElement)) returnFocus();
  });

  // A toast mounts again when a modal dialog opens or closes. Only one that has just been added makes an entrance.
  const age = useAgeAtMount(toast);
  // A screen reader misses what arrives together with its live region. A new key inserts the text once more.
  const textKey = isRegionReady && age < 1000 ? 'again' : 'first';

  function onAction(event: MouseEvent<HTMLButtonElement>): void {
    if (isLeaving) return;
    action!.onClick(event);
    // The handler may have replaced this toast, by its id.
    if (!event.defaultPrevented && getToasts().includes(toast)) dismissToast(id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // Otherwise the browser closes the dialog around it too.
    event.preventDefault();
    dismissToast(id);
  }

  const look = (part: string): { className?: string } => (unstyled ? {} : { className: `sh-Toast${part}` });
  return (
    <Toast
      {...{ ref, tone, unstyled, onKeyDown }}
      data-tone={tone === 'neutral' ? undefined : tone}
      data-state={isLeaving ? 'leaving' : age < 100 ? 'entering' : undefined}
      data-loading={isLoading ? '' : undefined}
    >
      <div key={textKey} aria-atomic>
        {message}
        {!rendersNothing(description) && <div {...look('Description')}>{description}</div>}
      </div>
      {action && (
        <button type="button" {...look('Action')} onMouseDown={keepFocus} onClick={onAction}>
          {action.label}
        </button>
      )}
      <button
        type="button"
        {...look('Dismiss')}
        aria-label={dismissLabel}
        onMouseDown={keepFocus}
        onClick={() => dismissToast(id)}
      />
    </Toast>
  );
}
