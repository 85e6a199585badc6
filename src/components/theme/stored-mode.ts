import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { modeAttribute } from '../../tokens/modes.js';

export const themeModes = ['light', 'dark', 'system'] as const;

export type ThemeMode = (typeof themeModes)[number];

export interface StorageOptions {
  /** The key in `localStorage`. `sheer-mode` by default. */
  storageKey?: string | undefined;
}

export const defaultKey = 'sheer-mode';

/** The property by which `setThemeMode` tells the script of a choice, in case storage is not available. */
const choice = 'sheerMode';

/**
 * The source of `ThemeScript`, for HTML that React does not render or for a hash in a policy.
 *
 * React clears the attributes of `<html>` when it renders the document anew, and sets its own, so the
 * script goes on watching. It remembers what the page asked for, which holds again once storage is cleared.
 */
export function themeScriptSource({ storageKey = defaultKey }: StorageOptions = {}): string {
  // No `<`, so that no key can end the script element.
  const key = JSON.stringify(storageKey).replaceAll('<', '\\u003c');
  const source = `{
    let name = "${modeAttribute}";
    let current = () => document.documentElement?.getAttribute(name);
    let apply = (mode) => current() != mode && document.documentElement?.setAttribute(name, mode);
    let own = current() ?? "light";
    let read = () => {
      try {
        let before = document.${choice};
        let stored = document.${choice} = /^(${themeModes.join('|')})$/.exec(localStorage.getItem(KEY))?.[0];
        if (stored || before) apply(stored ?? own);
      } catch {}
    };
    let observer = new MutationObserver(() => {
      watch();
      if (!document.${choice} || current() != document.${choice}) own = current() ?? own;
      if (document.${choice}) apply(document.${choice});
    });
    let watch = () => document.documentElement && observer.observe(document.documentElement, { attributeFilter: [name] });
    read();
    watch();
    observer.observe(document, { childList: true });
    addEventListener("storage", (event) => (event.key ?? KEY) == KEY && read());
    addEventListener("pageshow", (event) => event.persisted && read());
  }`;
  return source.replace(/\s+/g, ' ').replaceAll('KEY', () => key);
}

/** Applies the stored mode to `<html>` before the first paint, keeps it there, and follows other tabs. Put it in `<head>`. */
export function ThemeScript({ nonce, storageKey }: StorageOptions & { nonce?: string | undefined }): ReactNode {
  // Browsers hide a nonce from scripts, which React would report as a mismatch.
  return jsx('script', {
    nonce,
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: themeScriptSource({ storageKey }) },
  });
}

/** The page's own mode, from before a choice took its place. */
let own: ThemeMode = 'light';

/** The last choice, if storage refused it. */
let unsaved: ThemeMode | undefined;

const showsChoice = (): boolean => Reflect.get(document, choice) === getThemeMode();

/** With no choice, the page goes back to its own mode. */
function show(mode: ThemeMode | undefined): void {
  if (!showsChoice()) own = getThemeMode();
  Reflect.set(document, choice, mode);
  document.documentElement.setAttribute(modeAttribute, mode ?? own);
}

/** Sets the mode of `<html>`, and stores it for `ThemeScript`. Only components that use `useThemeMode` re-render. */
export function setThemeMode(mode: ThemeMode, { storageKey = defaultKey }: StorageOptions = {}): void {
  show(mode);
  try {
    localStorage.setItem(storageKey, mode);
    unsaved = undefined;
  } catch {
    // Where storage is refused, the choice lasts as long as the page.
    unsaved = mode;
  }
}

/** Reads storage as the script does, for a page without it. After the script it finds nothing to change. */
export function applyStoredMode(storageKey: string, when: 'start' | 'change'): void {
  try {
    const value = localStorage.getItem(storageKey);
    const stored = themeModes.find((name) => name === value);
    if (when === 'start' ? stored && unsaved !== getThemeMode() : stored || showsChoice()) show(stored);
  } catch {
    // Storage is refused, so the page keeps its mode.
  }
}

/** The mode of `<html>`, in a browser. */
export function getThemeMode(): ThemeMode {
  const mode = document.documentElement.getAttribute(modeAttribute);
  return themeModes.find((name) => name === mode) ?? 'light';
}
