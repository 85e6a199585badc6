import type { Property } from '../property.js';
import { fractions } from './sizing.js';

const alignItem = { when: 'container', keywords: ['start', 'center', 'end', 'stretch', 'baseline'] } as const;
const alignAll = {
  when: 'container',
  keywords: ['start', 'center', 'end', 'stretch', 'space-between', 'space-around', 'space-evenly'],
} as const;

export const flex = {
  flexDirection: { when: 'container', keywords: ['row', 'column', 'row-reverse', 'column-reverse'] },
  flexWrap: { when: 'container', keywords: ['nowrap', 'wrap', 'wrap-reverse'] },
  alignItems: alignItem,
  alignSelf: alignItem,
  alignContent: alignAll,
  justifyItems: alignItem,
  justifySelf: alignItem,
  justifyContent: alignAll,
  /** @example flex={1} */
  flex: { when: 'breakpoint', keywords: [1, 'auto', 'none'], longhands: ['flexGrow', 'flexShrink', 'flexBasis'] },
  flexGrow: { when: 'breakpoint', keywords: [0, 1], carried: { auto: '1', none: '0' } },
  /** @example flexShrink={0} */
  flexShrink: { when: 'breakpoint', keywords: [0, 1], carried: { auto: '1', none: '0' } },
  flexBasis: {
    when: 'breakpoint',
    scale: 'size',
    keywords: [0, 'auto'],
    named: fractions,
    carried: { 1: '0%', none: 'auto' },
  },
  order: { when: 'breakpoint', keywords: [-1, 0, 1, 2, 3] },
} as const satisfies Record<string, Property>;
