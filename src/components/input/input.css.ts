import { recipe } from '@vanilla-extract/recipes';
import { toneText } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { centringPadding, fieldLook, fieldSizes } from '../shared/styles/field-look.js';

const { color, space } = vars;
const swatch = { border: 0, borderRadius: vars.radius.small };

export const input = recipe(
  {
    base: {
      ...fieldLook,
      width: '100%',
      maxWidth: '100%',
      selectors: {
        ...fieldLook.selectors,
        '&:where([size])': { width: 'auto', justifySelf: 'start' },
        '&:where([type=color])': { flexShrink: 0, width: vars.size.control, padding: space.xsmall, cursor: 'pointer' },
        '&::-webkit-color-swatch-wrapper': { padding: 0 },
        // A browser drops a whole rule that names another's pseudo-element, so each has its own.
        '&::-webkit-color-swatch': swatch,
        '&::-moz-color-swatch': swatch,
        // The browser draws these itself, in the theme's accent.
        '&:where([type=range])': { padding: 0, border: 0, background: 'none', cursor: 'pointer' },
        '&:where([type=checkbox],[type=radio])': { width: '1.125rem', minHeight: '1.5rem', cursor: 'pointer' },
        '&:where([type=submit],[type=reset],[type=button])': { fontWeight: vars.fontWeight.medium, cursor: 'pointer' },
        '&:where([type=file])': { ...centringPadding('medium'), color: color.textMuted, cursor: 'pointer' },
        '&:where([type=file].sh-Input_size-small)': centringPadding('small'),
        '&:where([type=file].sh-Input_size-large)': centringPadding('large'),
        '&::file-selector-button': {
          marginInlineEnd: space.small,
          padding: 0,
          border: 0,
          background: 'none',
          color: toneText('accent'),
          font: 'inherit',
          fontWeight: vars.fontWeight.medium,
          cursor: 'inherit',
        },
        // The browser's own padding would make a date taller than a small Button.
        '&::-webkit-datetime-edit-fields-wrapper,&::-webkit-datetime-edit': { paddingBlock: 0 },
        '&::-webkit-calendar-picker-indicator': { paddingBlock: 0 },
      },
    },
    variants: { size: fieldSizes },
  },
  'Input',
).classNames;
