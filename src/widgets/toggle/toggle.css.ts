import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { onSolid } from '../../components/shared/styles/on-fill.js';
import { disabledLook, focusRing, states, tone, toneFills } from '../../components/shared/styles/recipe-parts.js';
import { toneText } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';

const { color } = vars;

export const toggle = recipe({ base: {} }, 'Toggle').classNames;

// No specificity, so that the element's own styles win.
globalStyle(':where(.sh-Toggle)', { cursor: 'pointer', userSelect: 'none' });
globalStyle(':where(.sh-Toggle:focus-visible)', focusRing);
globalStyle(':where(.sh-Toggle[aria-disabled=true])', disabledLook);

const isOn = '[aria-checked=true]';
const isMixed = '[aria-checked=mixed]';

/** The rules for a Button in some state, and for a pointer over it. */
function buttonLook(state: string, text: string, borderColor: string, rest: string, hover: string): void {
  const selector = `.sh-Toggle:where(.sh-Button${state})`;
  globalStyle(selector, { color: text, borderColor, background: rest });
  globalStyle(states.hover.replace('&', selector), { background: hover });
}

// A solid Button would look pressed already, so while it is off it is an outline.
const isSolid = ':not(.sh-Button_variant-soft,.sh-Button_variant-outline,.sh-Button_variant-ghost)';
buttonLook(isSolid, color.text, color.borderStrong, color.surface, color.surfaceMuted);
buttonLook(isMixed, tone.text, tone.text, tone.subtle, toneFills.softHover);
buttonLook(isOn, onSolid(tone.on), 'transparent', tone.solid, toneFills.hover);

globalStyle(`.sh-Toggle:where(.sh-Card${isOn})`, { borderColor: toneText('accent'), background: color.accentSubtle });

// Forced colours drop the fills. A Button takes the system's own, and anything else a double edge.
globalStyle(`.sh-Toggle:where(${isOn}:not(.sh-Button))`, {
  '@media': { '(forced-colors:active)': { border: '3px double Highlight' } },
});
globalStyle(`.sh-Toggle:where(.sh-Button${isOn})`, {
  '@media': {
    '(forced-colors:active)': {
      forcedColorAdjust: 'none',
      borderColor: 'Highlight',
      background: 'Highlight',
      color: 'Canvas',
      outlineColor: 'CanvasText',
    },
  },
});
globalStyle(`.sh-Toggle:where(${isMixed})`, { '@media': { '(forced-colors:active)': { borderStyle: 'dashed' } } });
