import type { Declarations, Property } from '../property.js';

export const transforms = {
  /** `center` moves it back by half its size. `"yes"` and `"no"` are the HTML attribute. @example translate={{ hover: 'up' }} */
  translate: {
    when: 'state',
    shared: true,
    keywords: ['none'],
    named: { center: '-50% -50%', up: '0 -2px', down: '0 2px' },
  },
  /** In degrees. @example rotate={{ groupOpen: 90 }} */
  rotate: {
    when: 'state',
    shared: true,
    keywords: ['none', -90, 45, 90, 180],
    css: (value: string): Declarations => ({ rotate: Number(value) ? `${value}deg` : value }),
  },
  /** @example scale={{ active: 0.95 }} */
  scale: { when: 'state', shared: true, keywords: ['none', 0.95, 1, 1.05] },
  /** @example transform="[skewX(-8deg)]" */
  transform: { when: 'none', shared: true, keywords: ['none'] },
  transformOrigin: { when: 'none', shared: true, keywords: ['center', 'top', 'right', 'bottom', 'left'] },
} as const satisfies Record<string, Property>;
