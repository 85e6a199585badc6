// Build time only: the looks that the widgets' recipes share.
import type { StyleRule } from '@vanilla-extract/css';
import { vars } from '../tokens/vars.js';
import { disabledLook, focusRing, states, typeSize } from '../components/recipe-parts.js';

const { color, space, radius } = vars;

export const line = `${vars.borderWidth.thin} solid`;

export const part = {
  boxSizing: 'border-box',
  margin: 0,
  fontFamily: vars.fontFamily.body,
  ...typeSize('small'),
} as const;

/** Ariakit's attribute covers virtual focus too. */
export const focused = '&:where(:focus-visible,[data-focus-visible])';

export const control = {
  ...part,
  display: 'inline-flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: space.small,
  paddingBlock: 0,
  borderRadius: radius.medium,
  color: color.text,
  fontWeight: vars.fontWeight.medium,
  textDecoration: 'none',
  whiteSpace: 'nowrap',
  cursor: 'pointer',
  selectors: {
    [states.hover]: { background: color.surfaceMuted },
    [focused]: focusRing,
    [states.disabled]: disabledLook,
  },
} satisfies StyleRule;

export const field = {
  ...part,
  paddingBlock: space.xsmall,
  paddingInline: `calc(${space.small}*1.5)`,
  border: `${line} ${color.borderStrong}`,
  borderRadius: radius.medium,
  background: color.surface,
  color: color.text,
  selectors: {
    '&::placeholder': { color: color.textMuted, opacity: 1 },
    [focused]: { ...focusRing, outlineOffset: -1 },
    [states.disabled]: disabledLook,
  },
} satisfies StyleRule;

export const list = {
  ...part,
  padding: space.xsmall,
  border: `${line} ${color.border}`,
  borderRadius: radius.large,
  background: color.surface,
  color: color.text,
  outline: 0,
  overflow: 'auto',
  overscrollBehavior: 'contain',
} satisfies StyleRule;

export const popup = {
  ...list,
  zIndex: vars.zIndex.popover,
  maxWidth: 'var(--popover-available-width)',
  maxHeight: 'min(var(--popover-available-height,24rem),24rem)',
  boxShadow: vars.shadow.large,
  '@media': {
    // Ariakit waits for the transition before it unmounts.
    '(prefers-reduced-motion:no-preference)': {
      transition: 'opacity 120ms,translate 120ms',
      selectors: { '&:where(:not([data-enter]))': { opacity: 0, translate: '0 -4px' } },
    },
  },
} satisfies StyleRule;

export const option = {
  ...part,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'start',
  gap: space.small,
  width: '100%',
  minHeight: `calc(${vars.size.control} - .25rem)`,
  paddingBlock: space.xsmall,
  paddingInline: space.small,
  border: 0,
  borderRadius: radius.medium,
  background: 'none',
  color: color.text,
  fontWeight: vars.fontWeight.regular,
  textAlign: 'start',
  textDecoration: 'none',
  outline: 0,
  scrollMargin: space.xsmall,
  cursor: 'default',
  selectors: {
    '&:where([aria-expanded=true])': { background: color.surfaceMuted },
    // The outline is for forced colours, which draw it and drop the background.
    '&:where([data-active-item])': {
      background: color.accent,
      color: color.onAccent,
      outline: '2px solid transparent',
      outlineOffset: -2,
    },
    [states.disabled]: disabledLook,
  },
} satisfies StyleRule;

export const separator = {
  border: 0,
  borderTop: `${line} ${color.border}`,
  marginBlock: space.xsmall,
  marginInline: 0,
} satisfies StyleRule;
