import type { Property } from '../property.js';
import { keepingClamp } from '../truncation.js';

export const display = {
  /** @example display={{ base: 'none', tablet: 'flex', print: 'none' }} */
  display: {
    when: 'containerOrPrint',
    keywords: ['none', 'block', 'inline', 'inline-block', 'flex', 'inline-flex', 'grid', 'inline-grid', 'contents'],
    css: keepingClamp,
  },
  /** Makes the element a container for the `@small`, `@medium` and `@large` of its descendants. */
  containerType: { when: 'breakpoint', keywords: ['normal', 'inline-size', 'size'] },
  /** Names a container, for queries in your own CSS. @example containerName="[sidebar]" */
  containerName: { when: 'none', shared: true, keywords: ['none'] },
  visibility: { when: 'breakpointOrState', inherited: true, keywords: ['visible', 'hidden'] },
  tableLayout: { when: 'none', shared: true, keywords: ['auto', 'fixed'] },
} as const satisfies Record<string, Property>;
