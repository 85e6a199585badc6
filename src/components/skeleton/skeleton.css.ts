import { globalKeyframes, globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { trackColor } from '../shared/styles/recipe-parts.js';

export const skeleton = recipe(
  {
    base: {
      borderColor: 'transparent',
      background: trackColor,
      boxShadow: 'none',
      // Unlike `color`, this also hides text that has a `color` prop.
      WebkitTextFillColor: 'transparent',
      // Moves the picture of an image or a video out of its box.
      objectPosition: '9999px',
      WebkitBoxDecorationBreak: 'clone',
      boxDecorationBreak: 'clone',
      '@media': {
        '(prefers-reduced-motion:no-preference)': {
          animation: `sh-Skeleton-pulse calc(${vars.duration.slow}*5) ease-in-out infinite`,
        },
        '(forced-colors:active)': { forcedColorAdjust: 'none', background: 'GrayText' },
      },
    },
  },
  'Skeleton',
).classNames;

// These have no specificity, so a node that it merges into keeps its own shape.
globalStyle(':where(.sh-Skeleton)', { borderRadius: vars.radius.medium });
globalStyle(':where(span.sh-Skeleton:has(>*))', { display: 'inline-block' });
globalStyle(':where(span.sh-Skeleton:empty)', { display: 'block' });
globalStyle(':where(.sh-Skeleton:is(span,div,p,h1,h2,h3,h4):empty)', { height: '1lh' });

globalStyle('.sh-Skeleton>*,.sh-Skeleton::before,.sh-Skeleton::after,.sh-Skeleton::placeholder', {
  visibility: 'hidden',
});
globalKeyframes('sh-Skeleton-pulse', { '50%': { opacity: 0.5 } });
