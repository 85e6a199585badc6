import type { Declarations, Property } from '../property.js';

const blur = 'blur(8px)';

export const effects = {
  /** @example boxShadow={{ base: 'small', hover: 'medium' }} */
  boxShadow: { when: 'breakpointOrState', scale: 'shadow' },
  opacity: { when: 'breakpointOrState', scale: 'opacity', keywords: [0, 1] },
  /** @example filter={{ disabled: 'grayscale' }} */
  filter: { when: 'state', shared: true, keywords: ['none'], named: { blur, grayscale: 'grayscale(1)' } },
  /** Filters what shows through the element. @example backdropFilter="blur" */
  backdropFilter: {
    when: 'none',
    shared: true,
    keywords: ['none'],
    named: { blur },
    css: (value: string): Declarations => ({ WebkitBackdropFilter: value, backdropFilter: value }),
  },
  /** @example maskImage="[linear-gradient(#000, transparent)]" */
  maskImage: { when: 'none', shared: true, keywords: ['none'] },
  mixBlendMode: { when: 'none', shared: true, keywords: ['normal', 'multiply', 'screen', 'overlay', 'difference'] },
  /** `isolate` keeps the `zIndex` and the blending of its descendants inside it. */
  isolation: { when: 'none', shared: true, keywords: ['auto', 'isolate'] },
} as const satisfies Record<string, Property>;
