import type { Property } from '../property.js';

const size = { when: 'breakpoint', scale: 'size' } as const;
const widths = { full: '100%', screen: '100vw' } as const;
const heights = { full: '100%', screen: '100dvh' } as const;

export const sizing = {
  /** A number is the HTML attribute, and is passed on. @example width="full" */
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
} as const satisfies Record<string, Property>;
