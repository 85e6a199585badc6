import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { toneVariables } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { noBorder } from '../shared/styles/no-border.js';
import { controlHeight, focusRing, states, tone, toneVariants } from '../shared/styles/recipe-parts.js';

function ofSize(size: keyof typeof controlHeight, text: keyof typeof vars.fontSize): StyleRule {
  return { width: controlHeight[size], height: controlHeight[size], fontSize: vars.fontSize[text] };
}

const medium = ofSize('medium', 'small');

export const avatar = recipe(
  {
    base: {
      vars: toneVariables('neutral'),
      position: 'relative',
      display: 'inline-flex',
      alignItems: 'center',
      justifyContent: 'center',
      flexShrink: 0,
      boxSizing: 'border-box',
      margin: 0,
      padding: 0,
      ...noBorder,
      borderRadius: vars.radius.full,
      backgroundColor: tone.subtle,
      color: tone.text,
      fontFamily: vars.fontFamily.body,
      fontWeight: vars.fontWeight.medium,
      lineHeight: 1,
      textDecoration: 'none',
      whiteSpace: 'nowrap',
      verticalAlign: 'middle',
      WebkitUserSelect: 'none',
      userSelect: 'none',
      printColorAdjust: 'exact',
      ...medium,
      selectors: {
        // The image lies over the initials. As a background, one that is late or broken draws nothing.
        '&::after': {
          content: '""',
          position: 'absolute',
          inset: 0,
          borderRadius: 'inherit',
          background: 'center/cover',
          backgroundImage: 'inherit',
          '@media': { '(forced-colors:active)': { border: '1px solid' } },
        },
        '&:where(button)': { cursor: 'pointer' },
        [states.focus]: focusRing,
      },
    },
    variants: {
      tone: toneVariants,
      size: { small: ofSize('small', 'xsmall'), medium, large: ofSize('large', 'medium') },
    },
  },
  'Avatar',
).classNames;

// The element only hands its image to `::after`. This is more specific than the `background` prop, which would reset the size.
globalStyle('.sh-Avatar[style]', { backgroundSize: 0 });
globalStyle(':where(.sh-Avatar>img)', { width: '100%', height: '100%', borderRadius: 'inherit', objectFit: 'cover' });
