import type { StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { centringPadding, fieldLook, fieldSizes } from '../shared/styles/field-look.js';

function sized(size: keyof typeof fieldSizes): StyleRule {
  return { ...fieldSizes[size], ...centringPadding(size) };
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
