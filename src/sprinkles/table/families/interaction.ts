import type { Property } from '../property.js';

export const interaction = {
  cursor: {
    when: 'none',
    inherited: true,
    keywords: ['auto', 'default', 'pointer', 'text', 'move', 'grab', 'wait', 'not-allowed'],
  },
  pointerEvents: { when: 'none', inherited: true, keywords: ['auto', 'none'] },
  userSelect: { when: 'none', keywords: ['auto', 'none', 'text', 'all'] },
} as const satisfies Record<string, Property>;
