import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { typeSize } from '../shared/styles/recipe-parts.js';

export const text = recipe(
  {
    base: {
      fontFamily: vars.fontFamily.body,
      ...typeSize('medium'),
      overflowWrap: 'break-word',
      selectors: {
        ':where(.sh-Text,.sh-Heading,.sh-Button,.sh-Badge) &': {
          fontFamily: 'inherit',
          fontSize: 'inherit',
          lineHeight: 'inherit',
        },
        '&:where(code,kbd,samp,pre)': { fontFamily: vars.fontFamily.mono },
      },
    },
  },
  'Text',
).classNames;
