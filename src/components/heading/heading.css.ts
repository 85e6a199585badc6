import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { typeSize } from '../shared/styles/recipe-parts.js';

export const heading = recipe(
  {
    base: {
      fontFamily: vars.fontFamily.heading,
      ...typeSize('xlarge'),
      fontWeight: vars.fontWeight.semibold,
      letterSpacing: `calc(${vars.letterSpacing.tight}*.75)`,
      overflowWrap: 'break-word',
    },
    variants: {
      level: {
        1: typeSize('xxlarge'),
        2: typeSize('xlarge'),
        3: typeSize('large'),
        4: typeSize('medium'),
        5: typeSize('small'),
        6: typeSize('xsmall'),
      },
    },
  },
  'Heading',
).classNames;
