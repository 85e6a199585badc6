import type { StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { fieldLook, fieldSizes } from '../field-look.js';

/** The first line stands where an Input's would. */
function sized(size: keyof typeof fieldSizes): StyleRule {
  const look = fieldSizes[size];
  return { ...look, paddingBlock: `calc((${look.minHeight} - 1lh)/2 - ${vars.borderWidth.thin})` };
}

export const textarea = recipe(
  {
    base: {
      ...fieldLook,
      ...sized('medium'),
      width: '100%',
      maxWidth: '100%',
      resize: 'vertical',
      selectors: { ...fieldLook.selectors, '&:where([cols])': { width: 'auto', justifySelf: 'start' } },
    },
    variants: { size: { small: sized('small'), medium: sized('medium'), large: sized('large') } },
  },
  'Textarea',
).classNames;
