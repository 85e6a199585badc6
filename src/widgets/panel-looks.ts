// Build time only: what the recipes of Dialog and Popover share.
import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { states, typeSize } from '../components/recipe-parts.js';
import { vars } from '../tokens/vars.js';
import { outlinedControl } from './widget-looks.js';

const { color, space } = vars;
const crossSize = `calc(${vars.size.control} - .25rem)`;
const stroke = { content: '""', position: 'absolute', width: '1rem', borderTop: '1.5px solid' } as const;

/** Text that leaves its look to a Heading or a Text on the same node. */
export function panelText(look: StyleRule): StyleRule {
  return { margin: 0, selectors: { '&:where(:not(.sh-Heading,.sh-Text))': look } };
}

export function panelHeading(size: 'medium' | 'large'): StyleRule {
  return panelText({ fontFamily: vars.fontFamily.heading, ...typeSize(size), fontWeight: vars.fontWeight.semibold });
}

/** `inset` is the distance of the cross from the panel's corner. */
export function panelDismiss(inset: string): StyleRule {
  const { [states.hover]: hover, ...selectors } = outlinedControl.selectors;
  return {
    ...outlinedControl,
    selectors: {
      '&:where([data-corner])': {
        top: inset,
        insetInlineEnd: inset,
        width: crossSize,
        minHeight: crossSize,
        padding: 0,
        borderColor: 'transparent',
        background: 'none',
        color: color.textMuted,
      },
      // Borders, which forced colours keep.
      '&:where([data-corner])::before': { ...stroke, rotate: '45deg' },
      '&:where([data-corner])::after': { ...stroke, rotate: '-45deg' },
      [states.hover]: hover,
      ...selectors,
    },
  };
}

/** Keeps the heading clear of the cross, and spaces the text of a panel that has no layout to do so. */
export function definePanelFlow(name: 'Dialog' | 'Popover', gaps: Record<string, string>): void {
  globalStyle(`:where(.sh-${name}:has(>[data-corner])) .sh-${name}Heading`, { paddingInlineEnd: space.large });
  const plain = `:where(.sh-${name}:not(.sh-Stack,.sh-Inline,.sh-Flex,.sh-Grid,.sh-Columns,.sh-display-flex,.sh-display-grid))`;
  for (const [part, gap] of Object.entries(gaps)) {
    globalStyle(`${plain}>.sh-${name}${part}:where(:has(~:not([data-corner])))`, { marginBottom: gap });
  }
}
