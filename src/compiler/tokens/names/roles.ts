// What the components need of each built-in token that they read.
import type { Scale } from '../../../tokens/scales.js';
import { measure } from '../values/measure.js';

type Range = readonly [least: number, most: number];

/**
 * The values that suit each role. They are wide, so that only another meaning of the name falls outside.
 * A length is in px and a duration in ms. A line height and a letter spacing are shares of the font size.
 * Any font, easing or shadow will do, and a colour is judged by its contrast.
 */
export const roles: { readonly [S in Scale]?: Readonly<Record<string, Range>> } = {
  // Padding and gaps, from those inside a Badge to a Container's gutter.
  space: { xxsmall: [0, 6], xsmall: [1, 12], small: [2, 16], medium: [6, 32], large: [8, 48], xlarge: [12, 96] },
  // A control's height, and the widths of Tooltip, Popover and Dialog.
  size: { control: [24, 64], small: [128, 640], medium: [200, 1024], large: [320, 1440] },
  // A Checkbox must not be round, nor a Switch square.
  radius: { small: [0, 8], medium: [0, 24], large: [0, 32], full: [12, Infinity] },
  // A field's edge, and the focus ring.
  borderWidth: { thin: [0.5, 3], thick: [1, 6] },
  fontSize: {
    xsmall: [9, 16],
    small: [10, 20],
    medium: [12, 24],
    large: [14, 40],
    xlarge: [16, 64],
    xxlarge: [18, 96],
  },
  fontWeight: { regular: [300, 500], medium: [400, 700], semibold: [500, 900] },
  lineHeight: {
    xsmall: [1, 2],
    small: [1, 2],
    medium: [1, 2],
    large: [0.9, 2],
    xlarge: [0.9, 2],
    xxlarge: [0.9, 2],
  },
  letterSpacing: { tight: [-0.1, 0.1] },
  zIndex: { popover: [1, Infinity] },
  opacity: { disabled: [0.2, 0.8] },
  // A Spinner turns once in twice the slow one.
  duration: { fast: [0, 500], medium: [0, 1000], slow: [150, 2000] },
};

const rootFontSize = 16;

/** In px. */
export function fontSizeOf(css: string): number {
  const { amount, unit } = measure(css, rootFontSize)?.[0] ?? { amount: rootFontSize, unit: '' };
  return unit === '%' ? (amount * rootFontSize) / 100 : amount;
}

/** What cannot be worked out, such as a variable of the app's own, is taken to suit. */
export function suitsRole(scale: Scale, name: string, css: string, fontSize = rootFontSize): boolean {
  const [value, second] = measure(css, fontSize) ?? [];
  // A size such as `auto` is nothing to add to, nor a bound.
  if (!value) return scale !== 'size' || css.includes('(');
  // A recipe puts a token on one side or into a sum. A share of the box would differ from one component to the next.
  if (second || (value.unit === '%' && scale !== 'fontSize')) return false;
  const isShare = value.unit === 'px' && (scale === 'lineHeight' || scale === 'letterSpacing');
  const amount = scale === 'fontSize' ? fontSizeOf(css) : value.amount / (isShare ? fontSize : 1);
  const [least, most] = roles[scale]![name]!;
  return amount >= least && amount <= most;
}
