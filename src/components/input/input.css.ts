import { recipe } from '@vanilla-extract/recipes';
import { toneText } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { centringPadding, fieldLook, fieldSizes } from '../field-look.js';

const { color, space } = vars;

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
