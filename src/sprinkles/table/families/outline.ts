import { variable } from '../../../tokens/names.js';
import type { Declarations, Property } from '../property.js';
import { color } from './colors.js';

const [ringWidth, ringColor] = [variable('borderWidth', 'thick'), variable('color', 'focus')];
const ring = `${ringWidth} solid ${ringColor}`;

export const outline = {
  /** `ring` is the components' own focus ring. @example outline={{ focus: 'ring' }} */
  outline: {
    when: 'state',
    shared: true,
    keywords: ['none'],
    named: { ring },
    css: (value: string): Declarations => (value === ring ? { outline: value, outlineOffset: 2 } : { outline: value }),
    longhands: ['outlineWidth', 'outlineStyle', 'outlineColor'],
  },
  /** Draws a solid outline. @example outlineWidth="thick" */
  outlineWidth: {
    when: 'none',
    shared: true,
    scale: 'borderWidth',
    css: (value: string): Declarations => ({ outlineWidth: value, outlineStyle: 'solid' }),
    carried: { ring: ringWidth },
  },
  outlineStyle: {
    when: 'none',
    shared: true,
    keywords: ['none', 'solid', 'dashed', 'dotted'],
    carried: { ring: 'solid' },
  },
  outlineColor: { ...color, shared: true, carried: { ring: ringColor } },
  /** A negative one draws the outline inside the element. @example outlineOffset="-xxsmall" */
  outlineOffset: { when: 'none', shared: true, scale: 'space', negative: true },
} as const satisfies Record<string, Property>;
