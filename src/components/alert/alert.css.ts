import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { toneVariables } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { mix, tone, toneVariants, typeSize } from '../shared/styles/recipe-parts.js';

const { color, space } = vars;

export const alert = recipe(
  {
    base: {
      vars: toneVariables('neutral'),
      display: 'block',
      boxSizing: 'border-box',
      margin: 0,
      paddingBlock: `calc(${space.small}*1.5)`,
      paddingInline: space.medium,
      border: `${vars.borderWidth.thin} solid ${mix(tone.text, 20, 'transparent')}`,
      borderRadius: vars.radius.large,
      background: tone.subtle,
      color: color.text,
      fontFamily: vars.fontFamily.body,
      ...typeSize('small'),
      overflowWrap: 'break-word',
    },
    variants: {
      tone: toneVariants,
      '~hasIcon': {
        true: {
          display: 'grid',
          gridTemplateColumns: 'auto minmax(0,1fr)',
          alignContent: 'start',
          columnGap: `calc(${space.small}*1.5)`,
        },
      },
    },
  },
  'Alert',
).classNames;

globalStyle('.sh-AlertTitle', { display: 'block', color: tone.text, fontWeight: vars.fontWeight.semibold });

const child = ':where(.sh-Alert_hasIcon-true)>';
globalStyle(`${child}*`, { gridColumn: 2 });
globalStyle(`${child}:where(a,button)`, { justifySelf: 'start' });
// Bare text has no element to place, so the icon fills the first column beside both the title and that text.
globalStyle(`${child}:where(:first-child)`, { gridArea: '1/1/3', height: '1lh', color: tone.text });
globalStyle(`${child}:where(svg:first-child)`, { width: '1.15em' });
