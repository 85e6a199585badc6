import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { mix } from '../shared/styles/recipe-parts.js';

// It has the colour of the text around it, so that it suits a Button, a Tooltip and an active item too.
export const kbd = recipe(
  {
    base: {
      display: 'inline-block',
      flexShrink: 0,
      boxSizing: 'border-box',
      width: 'fit-content',
      minWidth: '1.6em',
      paddingInline: '.35em',
      border: `${vars.borderWidth.thin} solid ${mix('currentColor', 30, 'transparent')}`,
      borderRadius: vars.radius.small,
      fontFamily: vars.fontFamily.body,
      fontSize: 'max(.8em,.6875rem)',
      fontWeight: vars.fontWeight.medium,
      lineHeight: 1.45,
      textAlign: 'center',
      whiteSpace: 'nowrap',
      // "⌘K" keeps its order in right-to-left text.
      unicodeBidi: 'plaintext',
    },
  },
  'Kbd',
).classNames;
