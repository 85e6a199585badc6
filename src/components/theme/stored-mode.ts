import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { modeAttribute } from '../../tokens/modes.js';

export const themeModes = ['light', 'dark', 'system'] as const;

export type ThemeMode = (typeof themeModes)[number];

export interface StorageOptions {
  /** The key in `localStorage`. `sheer-mode` by default. */
  storageKey?: string | undefined;
}

const defaultKey = 'sheer-mode';

/** The source of `ThemeScript`, for HTML that React does not render or for a hash in a policy. */
export function themeScriptSource({ storageKey = defaultKey }: StorageOptions = {}): string {
  // No `<`, so that no key can end the script element.
  const key = JSON.stringify(storageKey).replaceAll('<', '\\u003c');
  const apply = `if(/^(${themeModes.join('|')})$/.test(m))document.documentElement.setAttribute("${modeAttribute}",m)`;
  return `try{let m=localStorage.getItem(${key});${apply}}catch{}`;
}

/** Applies the stored mode to `<html>` before the first paint. Put it in `<head>`. */
export function ThemeScript({ nonce, storageKey }: StorageOptions & { nonce?: string | undefined }): ReactNode {
  // Browsers hide a nonce from scripts, which React would report as a mismatch.
  return jsx('script', {
    nonce,
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: themeScriptSource({ storageKey }) },
  });
}

/** Sets the mode of `<html>`, and stores it for `ThemeScript`. Nothing re-renders. */
export function setThemeMode(mode: ThemeMode, { storageKey = defaultKey }: StorageOptions = {}): void {
  document.documentElement.setAttribute(modeAttribute, mode);
  try {
    localStorage.setItem(storageKey, mode);
  } catch {
    // Where storage is refused, the choice lasts as long as the page.
  }
}

/** The mode of `<html>`, in a browser. */
export function getThemeMode(): ThemeMode {
  const mode = document.documentElement.getAttribute(modeAttribute);
  return themeModes.find((name) => name === mode) ?? 'light';
}
