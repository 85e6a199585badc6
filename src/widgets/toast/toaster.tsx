import {
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type FocusEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import type { UnstyledProps } from '../../slot/create-control.js';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourProps } from '../shared/create-part.js';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { lift } from '../shared/overlays/top-layer.js';
import { ownClicks } from '../shared/overlays/use-own-events.js';
import { ToastItem } from './toast-item.js';
import { getToasts, subscribeToToasts, type Toast } from './toast-store.js';
import { toaster } from './toast.css.js';
import { useCountdown } from './use-countdown.js';
import { isModal, useOpenDialogs } from './use-open-dialogs.js';

export interface ToasterOptions extends UnstyledProps {
  /** Where on the screen the toasts are. `bottom-end` by default. */
  placement?: 'bottom-end' | 'bottom' | 'bottom-start' | 'top-end' | 'top' | 'top-start' | undefined;
  /** How long a toast shows, in milliseconds, unless it has a duration of its own. 5000 by default. */
  duration?: number | undefined;
  /** How many toasts show at once. The newest do, and the others wait. 3 by default. */
  limit?: number | undefined;
  /** The name of each toast's close button, for screen readers. "Close" by default. */
  dismissLabel?: string | undefined;
}

export type ToasterProps<As extends Tag = 'section'> = SheerProps<As, ToasterOptions>;

interface RegionProps extends BehaviourProps, Omit<ToasterOptions, 'placement' | 'unstyled'> {
  unstyledToasts?: boolean | undefined;
  openDialogs: readonly HTMLElement[];
}

const noToasts: readonly Toast[] = [];

/** In milliseconds. */
const screenReaderDelay = 150;

function useIsReady(): boolean {
  const [isReady, setReady] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setReady(true), screenReaderDelay);
    return () => clearTimeout(timer);
  }, []);
  return isReady;
}

/** F8 moves the focus to the newest toast. */
function useHotkey(region: HTMLElement | null): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'F8' || event.defaultPrevented) return;
      const newest = Array.from(region?.children ?? []).findLast((toast) => !toast.matches('[data-state=leaving]'));
      newest?.querySelector<HTMLElement>('a[href],button')?.focus();
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [region]);
}

function Region(props: RegionProps): ReactNode {
  const { render, duration = 5000, limit = 3, dismissLabel = 'Close', unstyledToasts, openDialogs, ...html } = props;
  const toasts = useSyncExternalStore(subscribeToToasts, getToasts, () => noToasts);
  const shown = toasts.slice(-limit);
  const [region, setRegion] = useState<HTMLElement | null>(null);
  const isReady = useIsReady();
  useHotkey(region);

  // Whatever entered the top layer last is on top, so it enters again after each dialog.
  useEffectBeforePaint(() => (region ? lift(region) : undefined), [region, openDialogs]);

  const hovered = useRef<Element | null>(null);
  const isPaused = (): boolean =>
    document.hidden ||
    document.visibilityState === 'hidden' ||
    [hovered.current, document.activeElement].some((element) => region?.contains(element));
  useCountdown(toasts, { shown, duration, isPaused });

  const focusOrigin = useRef<HTMLElement | null>(null);
  const returnFocus = (): void => {
    (document.activeElement as HTMLElement).blur();
    focusOrigin.current?.focus();
  };

  const defaults = {
    ref: setRegion,
    'aria-label': 'Notifications',
    'aria-live': 'polite',
    'aria-keyshortcuts': 'F8',
    'data-toaster': '',
    ...ownClicks,
    onPointerOver: ({ target }: PointerEvent) => (hovered.current = target as Element),
    onPointerLeave: () => (hovered.current = null),
    onFocus({ currentTarget, relatedTarget }: FocusEvent) {
      if (!currentTarget.contains(relatedTarget)) focusOrigin.current = relatedTarget as HTMLElement | null;
    },
    children: shown.map((toast) => (
      <ToastItem
        key={`${typeof toast.id} ${toast.id}`}
        {...{ toast, dismissLabel, returnFocus }}
        unstyled={unstyledToasts}
        isRegionReady={isReady}
      />
    )),
  };
  // oxlint-disable-next-line react/refs -- merging calls no handler
  return render(mergeProps(defaults, html));
}

function RegionInTopModal(props: BehaviourProps): ReactNode {
  const openDialogs = useOpenDialogs();
  const modal = openDialogs.findLast(isModal);
  const region = <Region {...props} openDialogs={openDialogs} />;
  return modal ? createPortal(region, modal) : region;
}

/** Shows the toasts. Render it once, at the end of the app's root. A `section` by default. */
export const Toaster: SheerComponent<'section', ToasterOptions> = /* @__PURE__ */ createPart({
  name: 'Toaster',
  as: 'section',
  recipe: toaster,
  behaviour: RegionInTopModal,
  useProps: (props: ToasterOptions & AnyProps) => ({ ...props, unstyledToasts: props.unstyled }),
  outOfFlow: true,
});
