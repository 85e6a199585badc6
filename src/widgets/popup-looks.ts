// Build time only: the looks that the popups' recipes share.
import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { vars } from '../tokens/vars.js';
import { list } from './widget-looks.js';

/** A popup inherits from where it is written, which may be a heading, a truncated cell or a link. */
export const ownText = {
  fontStyle: 'normal',
  fontWeight: vars.fontWeight.regular,
  letterSpacing: 'normal',
  textAlign: 'start',
  textIndent: 0,
  textTransform: 'none',
  whiteSpace: 'normal',
  overflowWrap: 'break-word',
  cursor: 'auto',
  pointerEvents: 'auto',
} satisfies StyleRule;

export const motionAllowed = '(prefers-reduced-motion:no-preference)';

const timed = (easing: string): string =>
  ['opacity', 'translate'].map((property) => `${property} ${vars.duration.fast} ${easing}`).join(',');

export const popup = {
  ...list,
  ...ownText,
  zIndex: vars.zIndex.popover,
  maxWidth: 'var(--popover-available-width)',
  maxHeight: 'min(var(--popover-available-height,24rem),24rem)',
  boxShadow: vars.shadow.large,
  '@media': {
    // Ariakit waits for the transition before it unmounts.
    [motionAllowed]: {
      transition: timed(vars.easing.enter),
      selectors: {
        '&:where(:not([data-enter]))': { opacity: 0, translate: '0 -4px', transitionTimingFunction: vars.easing.exit },
      },
    },
  },
} satisfies StyleRule;

/** A page's own rule for `::backdrop` is meant for its dialogs, but would also dim it behind a popup. */
export function defineClearBackdrop(): void {
  globalStyle('[data-popup]::backdrop', { display: 'none' });
}
