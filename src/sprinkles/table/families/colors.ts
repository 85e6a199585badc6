import type { Property } from '../property.js';

export const color = { when: 'state', scale: 'color', keywords: ['transparent', 'currentColor'] } as const;

export const colors = {
  /** @example color={{ base: 'textMuted', hover: 'text' }} */
  color: { ...color, inherited: true },
  /** A colour token, or in brackets any CSS background. @example background="surfaceMuted" */
  background: { ...color, when: 'breakpointOrState' },
  /** The colour of a native checkbox, radio, range or progress bar. */
  accentColor: { when: 'none', shared: true, inherited: true, scale: 'color', keywords: ['auto'] },
} as const satisfies Record<string, Property>;
