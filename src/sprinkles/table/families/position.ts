import type { Property } from '../property.js';

const inset = { when: 'breakpoint', scale: 'space', negative: true, keywords: [0, 'auto'] } as const;
const scrollMargin = { when: 'none', shared: true, scale: 'space' } as const;
const overflow = { when: 'breakpoint', keywords: ['visible', 'hidden', 'clip', 'auto', 'scroll'] } as const;

export const position = {
  position: { when: 'breakpoint', keywords: ['static', 'relative', 'absolute', 'fixed', 'sticky'] },
  /** @example inset={0} */
  inset: { ...inset, longhands: ['top', 'right', 'bottom', 'left'] },
  /** The offsets from the top and the bottom. */
  insetBlock: { ...inset, shared: true, longhands: ['top', 'bottom'] },
  /** The offsets from the left and the right. @example insetInline={0} */
  insetInline: { ...inset, shared: true, longhands: ['left', 'right'] },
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
  /** Whether scrolling past the end goes on in the page. @example overscrollBehavior="contain" */
  overscrollBehavior: { when: 'none', shared: true, keywords: ['auto', 'contain', 'none'] },
  /** The room left around the element when it is scrolled to. */
  scrollMargin: {
    ...scrollMargin,
    longhands: ['scrollMarginTop', 'scrollMarginRight', 'scrollMarginBottom', 'scrollMarginLeft'],
  },
  /** The room left above it, as for a sticky header. @example scrollMarginTop="xxxlarge" */
  scrollMarginTop: scrollMargin,
} as const satisfies Record<string, Property>;
