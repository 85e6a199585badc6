import type { Property } from '../property.js';

export const interaction = {
  cursor: {
    when: 'state',
    inherited: true,
    keywords: ['auto', 'default', 'pointer', 'text', 'move', 'grab', 'wait', 'not-allowed'],
  },
  pointerEvents: { when: 'none', inherited: true, keywords: ['auto', 'none'] },
  userSelect: { when: 'none', keywords: ['auto', 'none', 'text', 'all'] },
  resize: { when: 'none', shared: true, keywords: ['none', 'both', 'horizontal', 'vertical'] },
  /** `none` removes a control's native look. */
  appearance: { when: 'none', shared: true, keywords: ['none', 'auto'] },
} as const satisfies Record<string, Property>;
