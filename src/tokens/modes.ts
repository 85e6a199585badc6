import { encodeName } from './names.js';
import type { Scale, TokenValue } from './scales.js';

export type Mode = 'light' | 'dark';

export const modeAttribute = 'data-sheer-mode';
export const themeAttribute = 'data-sheer-theme';

/**
 * The switch for a mode. It is `initial` in that mode, so a `var()` of it takes its fallback, and
 * empty in the other, so the `var()` gives nothing. Unlike `light-dark()`, it serves every scale.
 */
export function modeSwitch(mode: Mode): string {
  return `--sheer-${mode}`;
}

/** CSS text that is `light` in light mode and `dark` in dark mode. */
export function byMode(light: string, dark: string): string {
  return `var(${modeSwitch('light')},${light}) var(${modeSwitch('dark')},${dark})`;
}

/** Where a theme leaves a token's value for one mode, so that it outlives a change of mode below. */
export function overrideName(mode: Mode, scale: Scale, name: string): string {
  return `--sheer-${mode}-${scale}-${encodeName(name)}`;
}

export function valueIn(mode: Mode, value: TokenValue): string {
  return typeof value === 'string' ? value : value[mode];
}
