import { decodeName, encodeName } from './names.js';
import type { Scale, TokenValue } from './scales.js';

export const modes = ['light', 'dark'] as const;

export type Mode = (typeof modes)[number];

export const modeAttribute = 'data-sheer-mode';
export const themeAttribute = 'data-sheer-theme';

/**
 * The variable that switches a mode on, by the "space toggle" trick. It is `initial` in that mode, so
 * `var(--switch, x)` gives `x`, and empty in the other, so that gives nothing. Unlike `light-dark()`, it works for
 * every scale.
 */
export function modeSwitch(mode: Mode): string {
  return `--sheer-${mode}`;
}

/** CSS text that is `light` in light mode and `dark` in dark mode. */
export function byMode(light: string, dark: string): string {
  return `var(${modeSwitch('light')},${light}) var(${modeSwitch('dark')},${dark})`;
}

/** The two switches for a named theme. They work as those for the modes do. */
export function themeSwitches(theme: string): [on: string, off: string] {
  return [`--sheer-if-${encodeName(theme)}`, `--sheer-unless-${encodeName(theme)}`];
}

/** CSS text that is `css` where a theme is on, and `otherwise` elsewhere. */
export function byTheme(theme: string, css: string, otherwise: string): string {
  const [on, off] = themeSwitches(theme);
  return `var(${on},${css}) var(${off},${otherwise})`;
}

/** The themes whose switches some CSS reads. */
export function themesIn(css: string): string[] {
  return [...css.matchAll(/--sheer-if-([\w-]+)/g)].map(([, encoded = '']) => decodeName(encoded));
}

/** Where a theme leaves a token's value for one mode, so that it outlives a change of mode below. */
export function overrideName(mode: Mode, scale: Scale, name: string): string {
  return `--sheer-${mode}-${scale}-${encodeName(name)}`;
}

/**
 * Holds a token's value for one mode, whichever mode is on. It exists only on a node whose inline
 * style reads it, and only for a token that differs by mode or refers to another.
 */
export function valueInModeName(mode: Mode, variable: string): string {
  return variable.replace('--sheer-', `${valueInModePrefix}${mode}-`);
}

export const valueInModePrefix = '--sheer-in-';

export function valueIn(mode: Mode, value: TokenValue): string {
  return typeof value === 'string' ? value : value[mode];
}
