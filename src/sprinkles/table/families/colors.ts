import type { Property } from '../property.js';

export const color = { when: 'state', scale: 'color', keywords: ['transparent', 'currentColor'] } as const;

export const colors = {
  /** @example color={{ base: 'textMuted', hover: 'text' }} */
  color: { ...color, inherited: true },
  /** A colour token, or in brackets any CSS background. @example background="surfaceMuted" */
  background: color,
} as const satisfies Record<string, Property>;
