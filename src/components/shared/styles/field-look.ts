// Build time only: the look that text fields share, native ones and those of the widgets.
import type { StyleRule } from '@vanilla-extract/css';
import { toneText } from '../../../tokens/tones.js';
import { vars } from '../../../tokens/vars.js';
import { controlHeight, disabledLook, focusRing, mix, states, transition, typeSize } from './recipe-parts.js';

const { color, space } = vars;

const medium = { minHeight: controlHeight.medium, paddingInline: `calc(${space.small}*1.5)` };

/** It sets no width. A recipe that adds `selectors` or `@media` must spread these in. */
export const fieldLook = {
  boxSizing: 'border-box',
  minWidth: 0,
  margin: 0,
  paddingBlock: space.xxsmall,
  border: `${vars.borderWidth.thin} solid ${color.borderStrong}`,
  borderRadius: vars.radius.medium,
  backgroundColor: color.surface,
  color: color.text,
  fontFamily: vars.fontFamily.body,
  fontWeight: vars.fontWeight.regular,
  verticalAlign: 'middle',
  ...typeSize('small'),
  ...medium,
  selectors: {
    '&::placeholder': { color: color.textMuted, opacity: 1 },
    [states.hover]: { borderColor: mix(color.borderStrong, 60, color.text) },
    // Ariakit's attribute covers virtual focus too.
    '&:where(:focus-visible,[data-focus-visible])': { ...focusRing, outlineOffset: -1 },
    '&:where([readonly])': { backgroundColor: color.surfaceMuted },
    [states.invalid]: {
      borderColor: toneText('critical'),
      outlineColor: toneText('critical'),
      '@media': { '(forced-colors:active)': { borderStyle: 'dashed' } },
    },
    [states.disabled]: disabledLook,
  },
  '@media': {
    ...transition('border-color')['@media'],
    // A phone zooms the page when a field with smaller text takes the focus.
    '(pointer:coarse)': { fontSize: `max(1rem,${vars.fontSize.small})`, lineHeight: 1.25 },
  },
} satisfies StyleRule;

/** Each is as tall as the Button of that size. */
export const fieldSizes = {
  small: { minHeight: controlHeight.small, paddingInline: space.small },
  medium,
  large: { minHeight: controlHeight.large, paddingInline: space.medium, ...typeSize('medium') },
} satisfies Record<keyof typeof controlHeight, StyleRule>;

/** For a field that does not centre its text: the padding that puts the first line where a text input's stands. */
export function centringPadding(size: keyof typeof fieldSizes): { paddingBlock: string } {
  return { paddingBlock: `calc((${controlHeight[size]} - 1lh)/2 - ${vars.borderWidth.thin})` };
}
