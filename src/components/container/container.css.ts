import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';

export const container = recipe(
  {
    base: {
      width: '100%',
      maxWidth: '72rem',
      marginInline: 'auto',
      paddingInline: `clamp(${vars.space.medium},4vw,${vars.space.xlarge})`,
    },
    variants: {
      size: {
        small: { maxWidth: '40rem' },
        medium: { maxWidth: '56rem' },
        large: { maxWidth: '72rem' },
        xlarge: { maxWidth: '90rem' },
      },
    },
  },
  'Container',
).classNames;
