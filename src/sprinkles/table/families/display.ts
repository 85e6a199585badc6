import type { Property } from '../property.js';
import { keepingClamp } from '../truncation.js';

export const display = {
  /** @example display={{ base: 'none', tablet: 'flex' }} */
  display: {
    when: 'container',
    keywords: ['none', 'block', 'inline', 'inline-block', 'flex', 'inline-flex', 'grid', 'inline-grid', 'contents'],
    css: keepingClamp,
  },
  /** Makes the element a container for the `@small`, `@medium` and `@large` of its descendants. */
  containerType: { when: 'breakpoint', keywords: ['normal', 'inline-size', 'size'] },
  visibility: { when: 'breakpoint', inherited: true, keywords: ['visible', 'hidden'] },
} as const satisfies Record<string, Property>;
