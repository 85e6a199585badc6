import { overrideName } from './modes.js';
import { neutrals } from './neutrals.js';
import type { TokenSet, TokenValue, Tokens } from './scales.js';
import { builtInTones, toneTokens } from './tones.js';

const space = {
  none: '0rem',
  xxsmall: '0.125rem',
  xsmall: '0.25rem',
  xsmallPlus: '0.375rem',
  small: '0.5rem',
  smallPlus: '0.75rem',
  medium: '1rem',
  mediumPlus: '1.25rem',
  large: '1.5rem',
  xlarge: '2rem',
  xlargePlus: '2.5rem',
  xxlarge: '3rem',
  xxxlarge: '4rem',
} as const;

const size = {
  // Named by their px at a 16px root. No recipe reads these, since projects have such names of their own.
  '8': '0.5rem',
  '12': '0.75rem',
  '16': '1rem',
  '20': '1.25rem',
  '24': '1.5rem',
  '32': '2rem',
  '40': '2.5rem',
  '48': '3rem',
  '64': '4rem',
  '80': '5rem',
  '96': '6rem',
  '128': '8rem',
  icon: '1.25rem',
  control: '2.25rem',
  xsmall: '10rem',
  small: '16rem',
  medium: '24rem',
  large: '32rem',
  xlarge: '48rem',
  prose: '68ch',
} as const;

// A tone's text colour, its subtle colour and the focus ring derive from the solids, so one changed token retints them all.
const color = {
  ...neutrals,
  focus: 'var(--sheer-color-accent)',
  accent: { light: '#4349d2', dark: '#9ea7ff' },
  accentSubtle: 'color-mix(in srgb, var(--sheer-color-accent) 12%, var(--sheer-color-surface))',
  accentText: 'var(--sheer-color-accent)',
  onAccent: { light: '#ffffff', dark: '#12143a' },
  positive: { light: '#0f6e45', dark: '#5ad19a' },
  positiveSubtle: 'color-mix(in srgb, var(--sheer-color-positive) 12%, var(--sheer-color-surface))',
  positiveText: 'var(--sheer-color-positive)',
  onPositive: { light: '#ffffff', dark: '#062416' },
  caution: { light: '#8c5000', dark: '#f2b955' },
  cautionSubtle: 'color-mix(in srgb, var(--sheer-color-caution) 12%, var(--sheer-color-surface))',
  cautionText: 'var(--sheer-color-caution)',
  onCaution: { light: '#ffffff', dark: '#2b1a00' },
  critical: { light: '#b61f33', dark: '#ff929a' },
  criticalSubtle: 'color-mix(in srgb, var(--sheer-color-critical) 12%, var(--sheer-color-surface))',
  criticalText: 'var(--sheer-color-critical)',
  onCritical: { light: '#ffffff', dark: '#38070d' },
} as const;

const shadow = {
  none: '0 0 #0000',
  small: { light: '0 1px 2px #14162814, 0 1px 3px #1416280d', dark: '0 1px 3px #00000080' },
  medium: { light: '0 1px 3px #14162814, 0 6px 16px -4px #1416281f', dark: '0 6px 16px -2px #00000099' },
  large: { light: '0 2px 6px #14162814, 0 16px 40px -8px #14162833', dark: '0 16px 40px -4px #000000b3' },
} as const;

const fontFamily = {
  body: 'Inter, ui-sans-serif, system-ui, sans-serif',
  heading: 'var(--sheer-fontFamily-body)',
  mono: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace',
} as const;

const fontSize = {
  xsmall: '0.75rem',
  small: '0.875rem',
  medium: '1rem',
  mediumPlus: '1.125rem',
  large: '1.25rem',
  xlarge: '1.5rem',
  xxlarge: '2rem',
  xxxlarge: '3rem',
} as const;

// At its own font size, each line is a multiple of 4px tall.
const lineHeight = {
  xsmall: '1.33334',
  small: '1.42858',
  medium: '1.5',
  mediumPlus: '1.55556',
  large: '1.4',
  xlarge: '1.33334',
  xxlarge: '1.25',
  xxxlarge: '1.08334',
} as const;

export const defaultTokens = {
  space,
  size,
  color,
  radius: { none: '0rem', small: '0.25rem', medium: '0.5rem', large: '0.75rem', full: '9999px' },
  borderWidth: { none: '0px', thin: '1px', thick: '2px' },
  shadow,
  font: {},
  fontFamily,
  fontSize,
  fontWeight: { regular: '400', medium: '500', semibold: '600', bold: '700' },
  lineHeight,
  letterSpacing: { tight: '-0.02em', normal: '0em', wide: '0.05em' },
  zIndex: { base: '0', raised: '1', sticky: '100', overlay: '1000', popover: '1100' },
  opacity: { faint: '0.25', disabled: '0.5', muted: '0.75' },
  duration: { fast: '120ms', medium: '200ms', slow: '400ms' },
  easing: { standard: 'ease', enter: 'cubic-bezier(0,0,0.2,1)', exit: 'cubic-bezier(0.4,0,1,1)' },
} as const satisfies Tokens;

/** Each reads a variable that does not exist until a theme sets it, and is unset until then. */
function privateColors(tone: string): [name: string, value: TokenValue][] {
  const { text, textIfSet, shade } = toneTokens(tone);
  const [light, dark] = [overrideName('light', 'color', text), overrideName('dark', 'color', text)];
  return [
    [textIfSet, { light: `var(${light})`, dark: `var(${dark})` }],
    [shade, 'var(--sh-unset)'],
  ];
}

export const defaultTokenSet: TokenSet = {
  tokens: { ...defaultTokens, color: { ...color, ...Object.fromEntries(builtInTones.flatMap(privateColors)) } },
  themes: {},
  breakpoints: { smallTablet: '40em', tablet: '48em', desktop: '64em', wide: '80em', extraWide: '96em' },
};
