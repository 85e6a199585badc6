import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { focusRing, states } from '../shared/styles/recipe-parts.js';

const { color } = vars;
const outline = { background: color.surface, borderColor: color.border, boxShadow: 'none' };

export const card = recipe(
  {
    base: {
      display: 'block',
      padding: vars.space.medium,
      border: `${vars.borderWidth.thin} solid`,
      borderRadius: vars.radius.large,
      color: color.text,
      textDecoration: 'none',
      ...outline,
      selectors: {
        '&:where(button)': { fontSize: 'inherit', textAlign: 'start', cursor: 'pointer' },
        '&:where(:is(a[href],button:enabled):hover)': { borderColor: color.borderStrong },
        [states.focus]: focusRing,
      },
    },
    variants: {
      variant: {
        outline,
        raised: { background: color.surface, boxShadow: vars.shadow.medium },
        // Forced colours draw a transparent border, so the card keeps an edge there.
        subtle: { background: color.surfaceMuted, borderColor: 'transparent' },
      },
    },
  },
  'Card',
).classNames;
