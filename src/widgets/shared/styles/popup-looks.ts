// Build time only: the looks that the popups' recipes share.
import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { vars } from '../../../tokens/vars.js';
import { list } from './widget-looks.js';

/** A popup inherits from where it is written, which may be a heading, a truncated cell, a link or a row's hidden actions. */
export const ownText = {
  fontStyle: 'normal',
  fontWeight: vars.fontWeight.regular,
  letterSpacing: 'normal',
  textAlign: 'start',
  textIndent: 0,
  textTransform: 'none',
  whiteSpace: 'normal',
  overflowWrap: 'break-word',
  wordBreak: 'normal',
  lineBreak: 'auto',
  wordSpacing: 'normal',
  textWrapStyle: 'auto',
  textAlignLast: 'auto',
  fontVariantCaps: 'normal',
  textShadow: 'none',
  textEmphasisStyle: 'none',
  WebkitTextFillColor: 'currentColor',
  WebkitTextStrokeWidth: 0,
  listStylePosition: 'outside',
  writingMode: 'horizontal-tb',
  visibility: 'visible',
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

/** For a panel that holds prose, which may be written in a control whose text cannot be selected. */
export const selectable = { WebkitUserSelect: 'text', userSelect: 'text' } satisfies StyleRule;

const scrollsDown = ['.sh-overflow-auto', '.sh-overflowY-auto', '.sh-overflowY-scroll', '.sh-ComboboxList'].join();

/** A child that grows to fill the panel and scrolls, or whose own CSS may make it do so. */
const scrollingBody = [
  '.sh-ComboboxList',
  '[class*=overflow-auto],[class*=overflow-scroll],[class*=overflowY-auto],[class*=overflowY-scroll],[class*=minHeight-0]',
  // As a browser writes each, and as a server does.
  ...['overflow: auto;', 'overflow-y: auto', 'overflow-y: scroll', 'min-height: 0'].map((text) => `[style*="${text}"]`),
  ...['overflow:auto', 'overflow-y:auto', 'overflow-y:scroll', 'min-height:0'].map((text) => `[style*="${text}"]`),
  `.sh-overflow-hidden:has(>:where(${scrollsDown}))`,
  '[class]:not([class*=sh-],img,svg,pre,textarea,select,button)',
].join();

/** A panel that is also a column or a grid scrolls when it is too tall, where flex and grid would squash its children. */
export function defineUnsquashed(panel: string): void {
  // It means nothing to the panel, and the children inherit it: `[class*=]` on a parent would slow every change of class.
  globalStyle(`${panel}:where(.sh-Stack,.sh-flexDirection-column):where(:not([class*=flexDirection-row]))`, {
    flexShrink: 0,
  });
  globalStyle(`:where(${panel}:is(.sh-Stack,.sh-flexDirection-column)>:not(${scrollingBody}))`, {
    flexShrink: 'inherit',
  });
  globalStyle(`${panel}:where(.sh-Grid,.sh-display-grid):where(:not(:has(>:where(${scrollsDown}))))`, {
    gridAutoRows: 'minmax(min-content,auto)',
  });
}

/** A page's own rule for `::backdrop` is meant for its dialogs, but would also dim it behind a popup. */
export function defineClearBackdrop(): void {
  globalStyle('[data-popup]::backdrop', { display: 'none' });
  // Not by `visibility`, which would take the focus from it.
  globalStyle('[data-anchor-hidden],[data-anchor-hidden] [data-popup]', { opacity: 0, clipPath: 'inset(50%)' });
}
