import { recipe } from '@vanilla-extract/recipes';
import { toneVariables } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { onSolid } from '../shared/styles/on-fill.js';
import { focusRing, mix, states, tone, toneVariants, typeSize } from '../shared/styles/recipe-parts.js';

const { space } = vars;
const soft = { color: tone.text, background: tone.subtle, borderColor: 'transparent' };
const medium = { paddingBlock: space.xxsmall, paddingInline: space.small, ...typeSize('xsmall') };

export const badge = recipe(
  {
    base: {
      vars: toneVariables('neutral'),
      display: 'inline-flex',
      alignItems: 'center',
      gap: space.xsmall,
      // A badge keeps its own size where a Stack or a Grid would stretch it.
      width: 'fit-content',
      height: 'fit-content',
      border: `${vars.borderWidth.thin} solid`,
      borderRadius: vars.radius.full,
      fontFamily: vars.fontFamily.body,
      fontWeight: vars.fontWeight.medium,
      textDecoration: 'none',
      whiteSpace: 'nowrap',
      ...medium,
      ...soft,
      selectors: { [states.focus]: focusRing },
    },
    variants: {
      variant: {
        soft,
        solid: { color: onSolid(tone.on), background: tone.solid },
        outline: { background: 'transparent', borderColor: mix(tone.text, 35, 'transparent') },
      },
      tone: toneVariants,
      size: {
        small: { paddingBlock: 0, paddingInline: `calc(${space.small}*.75)` },
        medium,
        large: { paddingInline: `calc(${space.small}*1.5)`, ...typeSize('small') },
      },
    },
  },
  'Badge',
).classNames;
