import type { Property } from '../property.js';

const anyColor = { when: 'state', scale: 'color', keywords: ['transparent', 'currentColor'] } as const;

export const color = { ...anyColor, omitsToneText: true } as const;

export const colors = {
  /** @example color={{ base: 'textMuted', hover: 'text' }} */
  color: { ...anyColor, inherited: true },
  /** A colour token, or in brackets any CSS background. @example background="surfaceMuted" */
  background: { ...color, when: 'breakpointOrState' },
  /** The colour of a native checkbox, radio, range or progress bar. */
  accentColor: { when: 'none', shared: true, inherited: true, scale: 'color', omitsToneText: true, keywords: ['auto'] },
} as const satisfies Record<string, Property>;
