import type { Property } from '../property.js';

const inset = { when: 'breakpoint', scale: 'space', keywords: [0, 'auto'] } as const;
const overflow = { when: 'breakpoint', keywords: ['visible', 'hidden', 'clip', 'auto', 'scroll'] } as const;

export const position = {
  position: { when: 'breakpoint', keywords: ['static', 'relative', 'absolute', 'fixed', 'sticky'] },
  /** @example inset={0} */
  inset: { ...inset, longhands: ['top', 'right', 'bottom', 'left'] },
  top: inset,
  right: inset,
  bottom: inset,
  left: inset,
  insetInlineStart: { ...inset, physical: { ltr: 'left', rtl: 'right' } },
  insetInlineEnd: { ...inset, physical: { ltr: 'right', rtl: 'left' } },
  zIndex: { when: 'breakpoint', scale: 'zIndex', keywords: ['auto'] },
  overflow: { ...overflow, longhands: ['overflowX', 'overflowY'] },
  overflowX: overflow,
  overflowY: overflow,
} as const satisfies Record<string, Property>;
