import type { Property } from '../property.js';

type Count = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;

function counted(css: (count: number) => string): Record<Count, string> {
  const entries = Array.from({ length: 12 }, (_, index) => [index + 1, css(index + 1)]);
  return Object.fromEntries(entries) as Record<Count, string>;
}

const tracks = counted((count) => `repeat(${count},minmax(0,1fr))`);
const spans = { ...counted((count) => `span ${count}`), full: '1/-1' };

export const grid = {
  /** A count of equal columns, or a template. @example gridTemplateColumns="[12rem 1fr]" */
  gridTemplateColumns: { when: 'container', keywords: ['none', 'subgrid'], named: tracks },
  /** A count of equal rows, or a template. @example gridTemplateRows="[auto 1fr]" */
  gridTemplateRows: { when: 'breakpoint', keywords: ['none', 'subgrid'], named: tracks },
  /** @example gridTemplateAreas="['nav main' 'nav footer']" */
  gridTemplateAreas: { when: 'container', keywords: ['none'] },
  gridAutoFlow: { when: 'breakpoint', keywords: ['row', 'column', 'dense'] },
  gridAutoColumns: { when: 'breakpoint', keywords: ['auto'], named: { equal: 'minmax(0,1fr)' } },
  gridAutoRows: { when: 'breakpoint', keywords: ['auto'], named: { equal: 'minmax(0,1fr)' } },
  /** @example gridArea="[main]" */
  gridArea: { when: 'breakpoint', keywords: ['auto'], longhands: ['gridRow', 'gridColumn'] },
  /** How many columns to span, or a placement. @example gridColumn="[2 / 4]" */
  gridColumn: { when: 'breakpoint', keywords: ['auto'], named: spans },
  /** How many rows to span, or a placement. @example gridRow={2} */
  gridRow: { when: 'breakpoint', keywords: ['auto'], named: spans },
} as const satisfies Record<string, Property>;
