// Build time only: the pieces that recipes share. A recipe keeps its default variant's styles in `base`, so that a
// default adds no class. Its states are inside `:where`, so that a style prop overrides them.
import type { StyleRule } from '@vanilla-extract/css';
import { solidShare, toneVariables } from '../../../tokens/tones.js';
import { vars } from '../../../tokens/vars.js';
import { tones, type BuiltInTone } from '../tones.js';

type Size = keyof typeof vars.fontSize;

const off = ':disabled,[aria-disabled=true]';

export const states = {
  hover: `&:where(:hover:not(${off}))`,
  active: `&:where(:active:not(${off}))`,
  focus: '&:where(:focus-visible)',
  invalid: '&:where(:user-invalid,[aria-invalid=true])',
  disabled: `&:where(${off})`,
} as const;

export const controlHeight = {
  small: `calc(${vars.size.control} - .5rem)`,
  medium: vars.size.control,
  large: `calc(${vars.size.control} + .5rem)`,
} as const;

/** An outline and not a shadow, which forced colours would remove. */
export const focusRing = { outline: `${vars.borderWidth.thick} solid ${vars.color.focus}`, outlineOffset: 2 } as const;

export const disabledLook = { opacity: vars.opacity.disabled, cursor: 'not-allowed' } as const;

export function transition(...properties: string[]): StyleRule {
  const list = properties.map((property) => `${property} ${vars.duration.fast} ${vars.easing.standard}`).join(',');
  return { '@media': { '(prefers-reduced-motion:no-preference)': { transition: list } } };
}

export function typeSize(size: Size): { fontSize: string; lineHeight: string } {
  return { fontSize: vars.fontSize[size], lineHeight: vars.lineHeight[size] };
}

export function mix(color: string, percent: number, into: string): string {
  return `color-mix(in srgb,${color} ${percent}%,${into})`;
}

/** The empty part of a Progress or a Slider, and a Skeleton. It is translucent, so that it shows on any surface. */
export const trackColor = mix(vars.color.text, 12, 'transparent');

/** The colours of the tone that `toneVariables` set on the element. */
export const tone = {
  solid: 'var(--sh-tone)',
  subtle: 'var(--sh-tone-subtle)',
  on: 'var(--sh-tone-on)',
  text: 'var(--sh-tone-text)',
  shade: 'var(--sh-tone-shade)',
} as const;

/** The tone's fills under a pointer. A solid one moves so that its label can still be read. */
export const toneFills = {
  hover: mix(tone.solid, solidShare.hover, tone.shade),
  press: mix(tone.solid, solidShare.press, tone.shade),
  softHover: mix(tone.solid, solidShare.softHover, tone.subtle),
  softPress: mix(tone.solid, solidShare.softPress, tone.subtle),
} as const;

export const toneVariants = Object.fromEntries(tones.map((name) => [name, { vars: toneVariables(name) }])) as Record<
  BuiltInTone,
  StyleRule
>;
