import { recipe } from '@vanilla-extract/recipes';
import { toneVariables } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { noBorder } from '../shared/styles/no-border.js';
import { focusRing, mix, states, tone, toneVariants } from '../shared/styles/recipe-parts.js';

export const link = recipe(
  {
    base: {
      vars: toneVariables('accent'),
      color: tone.text,
      textDecoration: `underline ${mix('currentColor', 45, 'transparent')}`,
      textUnderlineOffset: '.2em',
      cursor: 'pointer',
      selectors: {
        '&:where(button)': { padding: 0, ...noBorder, background: 'none', font: 'inherit' },
        [states.hover]: { textDecorationColor: 'currentColor' },
        [states.focus]: { ...focusRing, borderRadius: vars.radius.small },
      },
    },
    variants: {
      variant: {
        underline: { textDecorationLine: 'underline' },
        plain: { textDecorationLine: 'none', selectors: { [states.hover]: { textDecorationLine: 'underline' } } },
      },
      tone: toneVariants,
    },
  },
  'Link',
).classNames;
