// Build time only: what the recipes of Dialog, Drawer and Popover share.
import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { states, typeSize } from '../../../components/shared/styles/recipe-parts.js';
import { vars } from '../../../tokens/vars.js';
import { defineUnsquashed, ownText, selectable } from './popup-looks.js';
import { line, outlinedControl, part } from './widget-looks.js';

const { color, space } = vars;
const crossSize = `calc(${vars.size.control} - .25rem)`;

/** One line of a cross. */
export const crossStroke = { content: '""', position: 'absolute', width: '1rem', borderTop: '1.5px solid' } as const;

/** Text styles that a Heading or a Text on the same node overrides. */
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
      '&:where([data-corner])::before': { ...crossStroke, rotate: '45deg' },
      '&:where([data-corner])::after': { ...crossStroke, rotate: '-45deg' },
      [states.hover]: hover,
      ...selectors,
    },
  };
}

/**
 * Keeps the heading clear of the cross, and spaces the text of a panel that has no layout to do so.
 * `gaps` has the space under each part, by the part's name, and the first part is the heading.
 */
export function definePanelFlow(panel: string, gaps: Record<string, string>): void {
  const [heading] = Object.keys(gaps);
  globalStyle(`:where(.sh-${panel}:has(>[data-corner])) .sh-${heading}`, { paddingInlineEnd: space.large });
  const plain = `:where(.sh-${panel}:not(.sh-Stack,.sh-Inline,.sh-Flex,.sh-Grid,.sh-Columns,.sh-display-flex,.sh-display-grid))`;
  for (const [name, gap] of Object.entries(gaps)) {
    globalStyle(`${plain}>.sh-${name}:where(:has(~:not([data-corner],[data-arrow],[data-toaster])))`, {
      marginBottom: gap,
    });
  }
}

/** The look of Dialog and Drawer, without their size and their place on the screen. */
export const dialogPanel = {
  ...part,
  ...typeSize('medium'),
  ...ownText,
  ...selectable,
  position: 'fixed',
  inset: 0,
  padding: space.large,
  border: `${line} ${color.border}`,
  background: color.surface,
  color: color.text,
  boxShadow: vars.shadow.large,
  outline: 0,
  overflow: 'auto',
  overscrollBehavior: 'contain',
  selectors: {
    '&::backdrop': { background: 'rgb(0 0 0/.45)' },
    '&:where([data-undimmed])::backdrop': { background: 'none' },
  },
} satisfies StyleRule;

export function defineDialogPanel(name: 'Dialog' | 'Drawer'): void {
  globalStyle(`[data-shield]:has(+.sh-${name})::backdrop`, { display: 'none' });
  defineUnsquashed(`.sh-${name}`);
  definePanelFlow(name, { DialogHeading: space.small, DialogDescription: space.large });
}
