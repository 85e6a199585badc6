import { globalKeyframes } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { toneVariables } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { noBorder } from '../shared/styles/no-border.js';
import { tone, toneVariants, trackColor, transition } from '../shared/styles/recipe-parts.js';

const medium = { height: '.5rem' };
const bar = { borderRadius: 'inherit', background: 'currentColor' };

export const progress = recipe(
  {
    base: {
      vars: toneVariables('accent'),
      appearance: 'none',
      display: 'block',
      boxSizing: 'border-box',
      width: '100%',
      margin: 0,
      ...noBorder,
      borderRadius: vars.radius.full,
      background: trackColor,
      color: tone.solid,
      overflow: 'hidden',
      printColorAdjust: 'exact',
      ...medium,
      selectors: {
        // A browser drops a whole rule that names another's pseudo-element, so each has its own.
        '&::-webkit-progress-bar': { borderRadius: 'inherit', background: 'none' },
        '&::-webkit-progress-value': { ...bar, ...transition('inline-size', 'width') },
        '&::-moz-progress-bar': bar,
        '&:where(:indeterminate)::-webkit-progress-value': { background: 'none' },
        '&:where(:indeterminate)::-moz-progress-bar': { background: 'none' },
        // With no value, a short bar goes to and fro.
        '&:where(:indeterminate)': {
          backgroundImage: 'linear-gradient(currentColor 0 0)',
          backgroundSize: '35%',
          backgroundRepeat: 'no-repeat',
          animation: `sh-Progress-sweep calc(${vars.duration.slow}*3) ease-in-out infinite alternate`,
          '@media': { '(prefers-reduced-motion:reduce)': { animationDuration: `calc(${vars.duration.slow}*12)` } },
        },
      },
      '@media': {
        '(forced-colors:active)': {
          forcedColorAdjust: 'none',
          border: '1px solid CanvasText',
          backgroundColor: 'Canvas',
          color: 'Highlight',
        },
      },
    },
    variants: { tone: toneVariants, size: { small: { height: '.25rem' }, medium, large: { height: '.75rem' } } },
  },
  'Progress',
).classNames;

globalKeyframes('sh-Progress-sweep', { to: { backgroundPosition: '100%' } });
