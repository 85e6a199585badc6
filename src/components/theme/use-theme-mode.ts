// Only `sheer-ui/theme` exports this, since the main entry runs in Server Components.
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { modeAttribute, type Mode } from '../../tokens/modes.js';
import {
  applyStoredMode,
  defaultKey,
  getThemeMode,
  setThemeMode,
  type StorageOptions,
  type ThemeMode,
} from './stored-mode.js';

export interface ThemeModeState {
  /** The mode of `<html>`. It is `system` on a server and while hydrating. */
  mode: ThemeMode;
  /** The same, with the device's mode in place of `system`. It is `light` on a server and while hydrating. */
  resolvedMode: Mode;
  /** Sets the mode of `<html>`, and stores it. */
  setMode: (mode: ThemeMode) => void;
}

type Snapshot = `${ThemeMode} ${Mode}`;

const listeners = new Set<() => void>();

// jsdom has no `matchMedia`.
const darkDevice = (): MediaQueryList | undefined => globalThis.matchMedia?.('(prefers-color-scheme: dark)');

function getSnapshot(): Snapshot {
  const mode = getThemeMode();
  return `${mode} ${mode !== 'system' ? mode : darkDevice()?.matches ? 'dark' : 'light'}`;
}

const getServerSnapshot = (): Snapshot => 'system light';

function subscribe(storageKey: string, onChange: () => void): () => void {
  const onStorage = ({ key }: StorageEvent): void => {
    if ((key ?? storageKey) === storageKey) applyStoredMode(storageKey, 'change');
  };
  // A page in the back-forward cache gets no storage events.
  const onPageShow = ({ persisted }: PageTransitionEvent): void => {
    if (persisted) applyStoredMode(storageKey, 'change');
  };
  const [observer, device] = [new MutationObserver(onChange), darkDevice()];
  // The whole document, since React 18 may replace `<html>`.
  observer.observe(document, { subtree: true, attributeFilter: [modeAttribute] });
  device?.addEventListener('change', onChange);
  window.addEventListener('storage', onStorage);
  window.addEventListener('pageshow', onPageShow);
  if (!listeners.size) applyStoredMode(storageKey, 'start');
  listeners.add(onChange);
  return () => {
    observer.disconnect();
    device?.removeEventListener('change', onChange);
    window.removeEventListener('storage', onStorage);
    window.removeEventListener('pageshow', onPageShow);
    listeners.delete(onChange);
  };
}

/**
 * The page's colour mode, for a control that shows or changes it. It follows other tabs and the device.
 *
 * @example const { mode, resolvedMode, setMode } = useThemeMode();
 */
export function useThemeMode({ storageKey = defaultKey }: StorageOptions = {}): ThemeModeState {
  const snapshot = useSyncExternalStore(
    useCallback((onChange: () => void) => subscribe(storageKey, onChange), [storageKey]),
    getSnapshot,
    getServerSnapshot,
  );
  const setMode = useCallback(
    (mode: ThemeMode) => {
      setThemeMode(mode, { storageKey });
      // The observer reports only after the event, and by then React has put a controlled input back.
      for (const listener of listeners) listener();
    },
    [storageKey],
  );
  return useMemo(() => {
    const [mode, resolvedMode] = snapshot.split(' ') as [ThemeMode, Mode];
    return { mode, resolvedMode, setMode };
  }, [snapshot, setMode]);
}
