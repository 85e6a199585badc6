import { globalKeyframes, globalStyle, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { toneVariables } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { onSolid } from '../shared/styles/on-fill.js';
import {
  controlHeight,
  disabledLook,
  focusRing,
  mix,
  states,
  tone,
  toneFills,
  toneVariants,
  transition,
  typeSize,
} from '../shared/styles/recipe-parts.js';
import { spinnerLook, turn } from '../shared/styles/spinner-look.js';

const { color, space } = vars;

function look(text: string, borderColor: string, rest: string, hover: string, active: string): StyleRule {
  return {
    color: text,
    borderColor,
    background: rest,
    selectors: { [states.hover]: { background: hover }, [states.active]: { background: active } },
  };
}

const solid = look(onSolid(tone.on), 'transparent', tone.solid, toneFills.hover, toneFills.press);
const { softHover, softPress } = toneFills;
const medium = { minHeight: controlHeight.medium, paddingInline: space.medium, ...typeSize('small') };
const ofSize = (size: string): string => `&:where(.sh-Button_size-${size})`;

export const button = recipe(
  {
    base: {
      vars: toneVariables('accent'),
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
        soft: look(tone.text, 'transparent', tone.subtle, softHover, softPress),
        outline: look(tone.text, mix(tone.text, 28, color.surface), color.surface, tone.subtle, softPress),
        ghost: look(tone.text, 'transparent', 'transparent', tone.subtle, softPress),
      },
      tone: toneVariants,
      size: {
        small: { minHeight: controlHeight.small, paddingInline: `calc(${space.small}*1.25)`, gap: space.xsmall },
        medium,
        large: { minHeight: controlHeight.large, paddingInline: space.large, ...typeSize('medium') },
      },
      '~iconOnly': {
        true: {
          flexShrink: 0,
          width: 'fit-content',
          height: 'fit-content',
          minWidth: controlHeight.medium,
          paddingInline: space.xxsmall,
          selectors: {
            [ofSize('small')]: { minWidth: controlHeight.small },
            [ofSize('large')]: { minWidth: controlHeight.large },
          },
        },
      },
      loading: { true: { cursor: 'progress' } },
    },
  },
  'Button',
).classNames;

globalStyle(':where(.sh-Button>svg)', { flexShrink: 0 });
globalStyle(':where(.sh-Button>svg:not([width]))', { width: '1.15em', height: '1.15em' });

// The label stays, unseen, and keeps the button's width and name. An `input` can draw no spinner, and is only dimmed.
const loading = '.sh-Button_loading-true:where(:not(input))';
globalStyle(loading, {
  position: 'relative',
  opacity: 1,
  WebkitTextFillColor: 'transparent',
  // Forced colours would bring the label back, so their colours are set by hand.
  '@media': {
    '(forced-colors:active)': {
      forcedColorAdjust: 'none',
      borderColor: 'ButtonText',
      background: 'ButtonFace',
      color: 'ButtonText',
      outlineColor: 'Highlight',
    },
  },
});
globalStyle(`${loading}>*`, { opacity: 0 });
globalStyle(`${loading}::after`, {
  content: '""',
  position: 'absolute',
  inset: 0,
  ...spinnerLook('sh-Button-turn'),
  margin: 'auto',
});
globalKeyframes('sh-Button-turn', turn);

// These act with no script, so before hydration and in Server Components only this stops a pointer.
globalStyle(
  '.sh-Button:where([href],label,summary):where([aria-disabled=true]):where([tabindex="-1"],[aria-busy=true])',
  { pointerEvents: 'none' },
);
