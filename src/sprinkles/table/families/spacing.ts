import type { Property } from '../property.js';

const space = { when: 'container', scale: 'space' } as const;
const margin = { when: 'breakpoint', scale: 'space', negative: true, keywords: ['auto'] } as const;

export const spacing = {
  /** @example padding={{ base: 'small', desktop: 'large' }} */
  padding: { ...space, longhands: ['paddingTop', 'paddingRight', 'paddingBottom', 'paddingLeft'] },
  /** Padding above and below. */
  paddingBlock: { ...space, longhands: ['paddingTop', 'paddingBottom'] },
  /** Padding on the left and right. */
  paddingInline: { ...space, longhands: ['paddingLeft', 'paddingRight'] },
  paddingTop: space,
  paddingRight: space,
  paddingBottom: space,
  paddingLeft: space,
  /** Padding on the side where a line of text starts. */
  paddingInlineStart: { ...space, physical: { ltr: 'paddingLeft', rtl: 'paddingRight' } },
  /** Padding on the side where a line of text ends. */
  paddingInlineEnd: { ...space, physical: { ltr: 'paddingRight', rtl: 'paddingLeft' } },

  /** On a child of a Stack, a margin replaces the gap on its side. @example margin="auto" */
  margin: { ...margin, longhands: ['marginTop', 'marginRight', 'marginBottom', 'marginLeft'] },
  /** Margin above and below. @example marginBlock="-small" */
  marginBlock: { ...margin, longhands: ['marginTop', 'marginBottom'] },
  /** Margin on the left and right. @example marginInline="auto" */
  marginInline: { ...margin, longhands: ['marginLeft', 'marginRight'] },
  marginTop: margin,
  marginRight: margin,
  marginBottom: margin,
  marginLeft: margin,
  /** Margin on the side where a line of text starts. @example marginInlineStart="auto" */
  marginInlineStart: { ...margin, physical: { ltr: 'marginLeft', rtl: 'marginRight' } },
  /** Margin on the side where a line of text ends. */
  marginInlineEnd: { ...margin, physical: { ltr: 'marginRight', rtl: 'marginLeft' } },

  /** @example gap={{ base: 'small', '@medium': 'large' }} */
  gap: { ...space, longhands: ['rowGap', 'columnGap'] },
  rowGap: space,
  columnGap: space,
} as const satisfies Record<string, Property>;
