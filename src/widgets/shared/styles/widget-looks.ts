// Build time only: the looks that the widgets' recipes share.
import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { vars } from '../../../tokens/vars.js';
import { noBorder } from '../../../components/shared/styles/no-border.js';
import { onBackground } from '../../../components/shared/styles/on-fill.js';
import { disabledLook, focusRing, mix, states, typeSize } from '../../../components/shared/styles/recipe-parts.js';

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

/** A control that stands alone, such as the one that opens a popup. */
export const outlinedControl = {
  ...control,
  minHeight: vars.size.control,
  paddingInline: space.medium,
  border: `${line} ${mix(color.text, 28, color.surface)}`,
  background: color.surface,
  verticalAlign: 'middle',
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

const activeText = `var(${onBackground})`;

export const option = {
  vars: { [onBackground]: color.onAccent, '--sh-item-ring': 'transparent' },
  ...part,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'start',
  gap: space.small,
  width: '100%',
  minHeight: `calc(${vars.size.control} - .25rem)`,
  paddingBlock: space.xsmall,
  paddingInline: space.small,
  ...noBorder,
  borderRadius: radius.medium,
  background: 'none',
  color: color.text,
  fontWeight: vars.fontWeight.regular,
  textAlign: 'start',
  textDecoration: 'none',
  outline: 0,
  overflowWrap: 'anywhere',
  scrollMargin: space.xsmall,
  cursor: 'default',
  selectors: {
    '&:where([aria-expanded=true])': { background: color.surfaceMuted },
    // The outline shows where the accent does not: in forced colours, and over a background that is there in any state.
    '&:where([data-active-item])': {
      background: color.accent,
      color: activeText,
      outline: '2px solid var(--sh-item-ring)',
      outlineOffset: -2,
    },
    // A style prop's colour could not be read on the accent, so this rule is more specific.
    '&[data-active-item]:where([class*=color-]:not([class*=background-]))': { color: activeText },
    // An item with a background of its own keeps that colour, so it has no accent while that background's condition fails.
    '&:where([data-active-item][class*=sh-color-][class*=_background-])': { background: color.surfaceMuted },
    [states.disabled]: disabledLook,
  },
} satisfies StyleRule;

/** The same for coloured text inside an active option, such as a shortcut. */
export function defineOptionContent(selector: string): void {
  // No `[class*=]` on the ancestor: Chromium would then restyle a whole subtree whenever any class changes.
  const coloured = ':where([class*=color-]:not([class*=background-],.sh-Badge))';
  globalStyle(`${selector}[data-active-item] ${coloured}`, { color: 'inherit' });
}

/** A sign at the end of an option. It is drawn with borders, which forced colours keep. */
export const sign = { content: '""', flex: 'none', boxSizing: 'border-box', marginInlineStart: 'auto' } as const;

export const tick = {
  ...sign,
  width: '.4em',
  height: '.75em',
  marginInlineEnd: '.25em',
  border: 'solid',
  borderWidth: '0 2px 2px 0',
  translate: '0 -.1em',
  rotate: '45deg',
} as const;

export const groupLabel = {
  padding: space.small,
  paddingBottom: space.xsmall,
  color: color.textMuted,
  ...typeSize('xsmall'),
  fontWeight: vars.fontWeight.medium,
} satisfies StyleRule;

export const separator = {
  ...noBorder,
  borderTop: `${line} ${color.border}`,
  marginBlock: space.xsmall,
  marginInline: 0,
} satisfies StyleRule;
