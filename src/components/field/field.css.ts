import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { toneText } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { typeSize } from '../shared/styles/recipe-parts.js';

const { color, space } = vars;
const gap = `calc(${space.small}*.75)`;
const isChoice = ':is([type=checkbox],[type=radio],[role=checkbox],[role=radio],[role=switch]):not(.sh-Button)';
const besideChoice = `:not(fieldset,[role$=group]):has(>${isChoice})`;

export const field = recipe(
  {
    base: {
      display: 'grid',
      gridTemplateColumns: 'minmax(0,1fr)',
      alignContent: 'start',
      gap,
      boxSizing: 'border-box',
      minWidth: 0,
      margin: 0,
      fontFamily: vars.fontFamily.body,
      ...typeSize('small'),
      overflowWrap: 'break-word',
      selectors: {
        // A checkbox, a radio or a switch stands before its texts.
        [`&:where(${besideChoice})`]: { gridTemplateColumns: 'auto minmax(0,1fr)', gap: `0 ${space.small}` },
      },
    },
  },
  'Field',
).classNames;

// No specificity, so that a Card on the same node keeps its border.
globalStyle(':where(fieldset.sh-Field)', { padding: 0, border: 0 });

globalStyle('.sh-FieldLabel', {
  justifySelf: 'start',
  maxWidth: '100%',
  padding: 0,
  fontWeight: vars.fontWeight.medium,
});
// Its text is then laid out as any child, and not in the fieldset's border. WebKit ignores a float here.
globalStyle('.sh-FieldLabel:where(legend)', { display: 'contents' });
globalStyle('.sh-FieldDescription', { color: color.textMuted });
globalStyle('.sh-FieldDescription:where(.sh-FieldLabel+*)', { marginTop: `calc(${space.xxsmall} - ${gap})` });
globalStyle('.sh-FieldError', { color: toneText('critical') });
globalStyle('.sh-FieldLabel:where(label:has(+:disabled))', { opacity: vars.opacity.disabled, cursor: 'not-allowed' });

const choice = `.sh-Field:where(${besideChoice})`;
globalStyle(`:where(${choice})>*`, { gridColumn: 2 });
globalStyle(`:where(${choice})>:where(${isChoice})`, { gridArea: '1/1' });
globalStyle(`:where(${choice})>.sh-FieldLabel`, {
  paddingBlock: 'max(0px,(1.5rem - 1lh)/2)',
  fontWeight: vars.fontWeight.regular,
});
globalStyle(`:where(${choice})>.sh-FieldLabel:where(:has(+:enabled))`, { cursor: 'pointer' });
