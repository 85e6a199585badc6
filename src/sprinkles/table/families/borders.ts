import { variable } from '../../../tokens/names.js';
import type { Property } from '../property.js';
import { color } from './colors.js';

function solid(side: string): NonNullable<Property['css']> {
  return (value) => ({ [`border${side}Width`]: value, [`border${side}Style`]: 'solid' });
}

const borderWidth = {
  when: 'breakpoint',
  scale: 'borderWidth',
  implies: { borderColor: variable('color', 'border') },
} as const;
const corner = { when: 'breakpoint', shared: true, scale: 'radius' } as const;

export const borders = {
  /** Draws a solid border in the `border` colour. @example borderWidth="thin" */
  borderWidth: {
    ...borderWidth,
    css: solid(''),
    longhands: ['borderTopWidth', 'borderRightWidth', 'borderBottomWidth', 'borderLeftWidth'],
  },
  /** Borders above and below. */
  borderBlockWidth: {
    ...borderWidth,
    shared: true,
    css: solid('Block'),
    longhands: ['borderTopWidth', 'borderBottomWidth'],
  },
  /** Borders on the left and right. */
  borderInlineWidth: {
    ...borderWidth,
    shared: true,
    css: solid('Inline'),
    longhands: ['borderLeftWidth', 'borderRightWidth'],
  },
  borderTopWidth: { ...borderWidth, css: solid('Top') },
  borderRightWidth: { ...borderWidth, css: solid('Right') },
  borderBottomWidth: { ...borderWidth, css: solid('Bottom') },
  borderLeftWidth: { ...borderWidth, css: solid('Left') },
  borderInlineStartWidth: {
    ...borderWidth,
    css: solid('InlineStart'),
    physical: { ltr: 'borderLeftWidth', rtl: 'borderRightWidth' },
  },
  borderInlineEndWidth: {
    ...borderWidth,
    css: solid('InlineEnd'),
    physical: { ltr: 'borderRightWidth', rtl: 'borderLeftWidth' },
  },
  /** It draws nothing without a width. */
  borderStyle: { when: 'none', keywords: ['none', 'solid', 'dashed', 'dotted'], implies: { borderWidth: 0 } },
  borderColor: { ...color, longhands: ['borderTopColor', 'borderRightColor', 'borderBottomColor', 'borderLeftColor'] },
  borderTopColor: color,
  borderRightColor: color,
  borderBottomColor: color,
  borderLeftColor: color,
  /** @example borderRadius="medium" */
  borderRadius: {
    when: 'breakpoint',
    scale: 'radius',
    longhands: ['borderTopLeftRadius', 'borderTopRightRadius', 'borderBottomRightRadius', 'borderBottomLeftRadius'],
  },
  borderTopLeftRadius: corner,
  borderTopRightRadius: corner,
  borderBottomRightRadius: corner,
  borderBottomLeftRadius: corner,
  /** The top corner on the side where a line of text starts. */
  borderStartStartRadius: { ...corner, physical: { ltr: 'borderTopLeftRadius', rtl: 'borderTopRightRadius' } },
  /** The top corner on the side where a line of text ends. */
  borderStartEndRadius: { ...corner, physical: { ltr: 'borderTopRightRadius', rtl: 'borderTopLeftRadius' } },
  /** The bottom corner on the side where a line of text starts. */
  borderEndStartRadius: { ...corner, physical: { ltr: 'borderBottomLeftRadius', rtl: 'borderBottomRightRadius' } },
  /** The bottom corner on the side where a line of text ends. */
  borderEndEndRadius: { ...corner, physical: { ltr: 'borderBottomRightRadius', rtl: 'borderBottomLeftRadius' } },
} as const satisfies Record<string, Property>;
