import type { Property } from '../property.js';

const size = { when: 'breakpoint', scale: 'size' } as const;

/** Fractions of the parent. */
export const fractions = {
  full: '100%',
  '1/2': '50%',
  '1/3': 'calc(100%/3)',
  '2/3': 'calc(200%/3)',
  '1/4': '25%',
  '3/4': '75%',
} as const;

const widths = { ...fractions, screen: '100vw' } as const;
const heights = { ...fractions, screen: '100dvh' } as const;

export const sizing = {
  /** A number is the HTML attribute, and is passed on. @example width="1/3" */
  width: { ...size, keywords: ['auto', 'fit-content', 'min-content', 'max-content'], named: widths },
  minWidth: { ...size, keywords: [0, 'auto', 'min-content', 'max-content'], named: widths },
  /** @example maxWidth="[37ch]" */
  maxWidth: { ...size, keywords: ['none', 'fit-content'], named: widths },
  /** A number is the HTML attribute, and is passed on. @example height="screen" */
  height: { ...size, keywords: ['auto', 'fit-content'], named: heights },
  minHeight: { ...size, keywords: [0, 'auto'], named: heights },
  maxHeight: { ...size, keywords: ['none'], named: heights },
  /** @example aspectRatio="16/9" */
  aspectRatio: { when: 'breakpoint', keywords: ['auto', '1/1', '4/3', '3/2', '16/9'] },
  objectFit: { when: 'none', keywords: ['contain', 'cover', 'fill', 'none'] },
  objectPosition: { when: 'none', shared: true, keywords: ['center', 'top', 'right', 'bottom', 'left'] },
} as const satisfies Record<string, Property>;
