import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import {
  disabledLook,
  focusRing,
  mix,
  states,
  tone,
  toneVariants,
  toneVars,
  transition,
  typeSize,
} from '../recipe-parts.js';

const { color, space } = vars;

function look(text: string, borderColor: string, rest: string, hover: string, active: string): StyleRule {
  return {
    color: text,
    borderColor,
    background: rest,
    selectors: { [states.hover]: { background: hover }, [states.active]: { background: active } },
  };
}

// A solid moves away from its label's colour when pressed, so contrast only grows.
const solid = look(
  tone.on,
  'transparent',
  tone.solid,
  mix(tone.solid, 86, color.text),
  mix(tone.solid, 72, color.text),
);
const [tinted, pressed] = [mix(tone.solid, 5, tone.subtle), mix(tone.solid, 9, tone.subtle)];
const medium = { minHeight: vars.size.control, paddingInline: space.medium, ...typeSize('small') };

export const button = recipe(
  {
    base: {
      vars: toneVars('accent'),
      display: 'inline-flex',
      alignItems: 'center',
      justifyContent: 'center',
      gap: space.small,
      paddingBlock: space.xxsmall,
      border: `${vars.borderWidth.thin} solid`,
      borderRadius: vars.radius.medium,
      fontFamily: vars.fontFamily.body,
      fontWeight: vars.fontWeight.medium,
      textDecoration: 'none',
      verticalAlign: 'middle',
      cursor: 'pointer',
      ...medium,
      ...solid,
      ...transition('background-color', 'border-color'),
      selectors: { ...solid.selectors, [states.focus]: focusRing, [states.disabled]: disabledLook },
    },
    variants: {
      variant: {
        solid,
        soft: look(tone.solid, 'transparent', tone.subtle, tinted, pressed),
        outline: look(tone.solid, mix(tone.solid, 28, color.surface), color.surface, tone.subtle, pressed),
        ghost: look(tone.solid, 'transparent', 'transparent', tone.subtle, pressed),
      },
      tone: toneVariants,
      size: {
        small: {
          minHeight: `calc(${vars.size.control} - .5rem)`,
          paddingInline: `calc(${space.small}*1.25)`,
          gap: space.xsmall,
        },
        medium,
        large: { minHeight: `calc(${vars.size.control} + .5rem)`, paddingInline: space.large, ...typeSize('medium') },
      },
    },
  },
  'Button',
).classNames;

globalStyle(':where(.sh-Button>svg)', { flexShrink: 0 });
globalStyle(':where(.sh-Button>svg:not([width]))', { width: '1.15em', height: '1.15em' });
