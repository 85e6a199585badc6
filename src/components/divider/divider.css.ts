import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';

const line = vars.borderWidth.thin;

export const divider = recipe(
  {
    base: {
      display: 'block',
      flexShrink: 0,
      alignSelf: 'stretch',
      border: `0 solid ${vars.color.border}`,
      borderTopWidth: line,
    },
    variants: {
      orientation: {
        horizontal: { borderTopWidth: line },
        vertical: {
          display: 'inline-block',
          height: 'auto',
          minHeight: '1em',
          borderTopWidth: 0,
          borderInlineStartWidth: line,
        },
      },
    },
  },
  'Divider',
).classNames;
