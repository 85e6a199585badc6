import { recipe } from '@vanilla-extract/recipes';
import { toneText, toneVariables } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { defineDirectionSign, directionSign } from '../shared/styles/direction-look.js';
import { noBorder } from '../shared/styles/no-border.js';
import { disabledLook, focusRing, states, tone, toneVariants, trackColor } from '../shared/styles/recipe-parts.js';

const [thumbSize, trackSize] = ['var(--sh-thumb)', 'var(--sh-track)'];
const sizes = (thumb: string, track: string): Record<string, string> => ({ '--sh-thumb': thumb, '--sh-track': track });
const medium = sizes('1rem', '.25rem');

const track = { height: trackSize, borderRadius: vars.radius.full, background: `var(--sh-fill)` };

const thumb = {
  appearance: 'none',
  boxSizing: 'border-box',
  width: thumbSize,
  height: thumbSize,
  border: 0,
  borderRadius: vars.radius.full,
  background: vars.color.surface,
  // A shadow and not a border, which the border image below would replace.
  boxShadow: 'inset 0 0 0 2px',
} as const;

// Only Firefox has a pseudo-element for the filled part. Elsewhere the thumb draws it, as a border image that reaches
// far to both sides. One side is clear, and the input clips the other. So the fill follows any change of value, with no script.
const margin = `calc((${thumbSize} - ${trackSize})/2)`;
const fill = {
  borderImageSource: `linear-gradient(calc(90deg*${directionSign}),currentColor 50%,transparent 0)`,
  borderImageSlice: '0 50%',
  borderImageWidth: `${margin} calc(100vw + 1px)`,
  borderImageOutset: '0 100vw',
};

export const slider = recipe(
  {
    base: {
      vars: { ...toneVariables('accent'), ...medium, '--sh-fill': trackColor },
      appearance: 'none',
      display: 'block',
      boxSizing: 'border-box',
      width: '100%',
      minWidth: 0,
      height: '1.5rem',
      margin: 0,
      padding: 0,
      ...noBorder,
      borderRadius: vars.radius.small,
      background: 'none',
      color: tone.solid,
      overflow: 'hidden',
      cursor: 'pointer',
      printColorAdjust: 'exact',
      selectors: {
        // A browser drops a whole rule that names another's pseudo-element, so each has its own.
        '&::-webkit-slider-runnable-track': track,
        '&::-webkit-slider-thumb': { ...thumb, ...fill, marginTop: `calc(-1*${margin})` },
        '&::-moz-range-track': track,
        '&::-moz-range-progress': { ...track, background: 'currentColor' },
        '&::-moz-range-thumb': thumb,
        [states.focus]: focusRing,
        [states.invalid]: { color: toneText('critical') },
        [states.disabled]: disabledLook,
      },
      '@media': {
        '(forced-colors:active)': {
          vars: { '--sh-fill': 'GrayText' },
          forcedColorAdjust: 'none',
          color: 'Highlight',
          outlineColor: 'CanvasText',
        },
      },
    },
    variants: {
      tone: toneVariants,
      size: {
        small: { vars: sizes('.75rem', '.125rem') },
        medium: { vars: medium },
        large: { vars: sizes('1.25rem', '.375rem') },
      },
    },
  },
  'Slider',
).classNames;

defineDirectionSign('.sh-Slider');
