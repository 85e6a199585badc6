import type { Property } from '../property.js';

export const effects = {
  /** @example boxShadow={{ base: 'small', hover: 'medium' }} */
  boxShadow: { when: 'state', scale: 'shadow' },
  opacity: { when: 'state', scale: 'opacity', keywords: [0, 1] },
} as const satisfies Record<string, Property>;
