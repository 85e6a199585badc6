import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { focusRing, mix, states } from '../shared/styles/recipe-parts.js';

export const code = recipe(
  {
    base: {
      boxSizing: 'border-box',
      margin: 0,
      padding: '.1em .3em',
      borderRadius: vars.radius.small,
      background: mix('currentColor', 8, 'transparent'),
      fontFamily: vars.fontFamily.mono,
      fontSize: '.875em',
      overflowWrap: 'break-word',
      // Code keeps its order in right-to-left text.
      unicodeBidi: 'plaintext',
      WebkitBoxDecorationBreak: 'clone',
      boxDecorationBreak: 'clone',
      selectors: {
        '&:where(pre)': { padding: vars.space.medium, borderRadius: vars.radius.medium, overflowX: 'auto' },
        [states.focus]: focusRing,
      },
    },
  },
  'Code',
).classNames;
