// Build time only: what Checkbox, Radio and Switch share. The input is the 24px target and paints
// nothing. Its `::before` is the box, a little smaller, and its `::after` is the mark.
import type { StyleRule } from '@vanilla-extract/css';
import { toneText } from '../../../tokens/tones.js';
import { vars } from '../../../tokens/vars.js';
import { noBorder } from './no-border.js';
import { disabledLook, focusRing, mix, states, transition } from './recipe-parts.js';

const { color } = vars;

export const isOn = ':checked,[aria-checked=true]';

/** The colours of the present state. */
export const paint = { edge: 'var(--sh-edge)', fill: 'var(--sh-fill)', mark: 'var(--sh-mark)' } as const;

function paints(edge: string, fill: string, mark: string): Record<string, string> {
  return { '--sh-edge': edge, '--sh-fill': fill, '--sh-mark': mark };
}

const layer = { content: '""', position: 'absolute', boxSizing: 'border-box', forcedColorAdjust: 'none' } as const;

/** `filled` lists the states that are drawn in the element's `color`. */
export function choiceLook(filled: string, box: StyleRule, mark: StyleRule): StyleRule {
  const on = `&:where(${filled})`;
  const invalid = '&:where(:user-invalid,[aria-invalid=true],fieldset[aria-invalid=true] *)';
  return {
    vars: paints(color.borderStrong, color.surface, color.borderStrong),
    appearance: 'none',
    position: 'relative',
    display: 'inline-block',
    boxSizing: 'border-box',
    flexShrink: 0,
    width: '1.5rem',
    height: '1.5rem',
    margin: 0,
    padding: 0,
    ...noBorder,
    background: 'none',
    color: color.accent,
    verticalAlign: 'middle',
    cursor: 'pointer',
    printColorAdjust: 'exact',
    selectors: {
      '&::before': {
        ...layer,
        border: `${vars.borderWidth.thin} solid ${paint.edge}`,
        background: paint.fill,
        ...transition('background-color', 'border-color'),
        ...box,
      },
      '&::after': { ...layer, background: paint.mark, ...mark },
      [states.hover]: { vars: { '--sh-edge': mix(color.borderStrong, 60, color.text) } },
      [states.focus]: { ...focusRing, outlineOffset: -1 },
      [invalid]: {
        vars: { '--sh-edge': toneText('critical') },
        color: color.critical,
      },
      [on]: { vars: paints('currentColor', 'currentColor', color.onAccent) },
      [`${on}${invalid.slice(1)}`]: { vars: { '--sh-mark': color.onCritical } },
      [states.disabled]: disabledLook,
    },
    '@media': {
      '(forced-colors:active)': {
        vars: paints('CanvasText', 'Canvas', 'CanvasText'),
        selectors: {
          [on]: { vars: paints('Highlight', 'Highlight', 'Canvas') },
          // As a text field's edge. The fill stops short of it, so that the dashes show while it is on.
          [`${invalid}::before`]: {
            border: `${vars.borderWidth.thick} dashed CanvasText`,
            backgroundClip: 'padding-box',
          },
        },
      },
    },
  };
}
