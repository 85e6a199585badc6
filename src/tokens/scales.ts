export const scales = [
  'space',
  'size',
  'color',
  'radius',
  'borderWidth',
  'shadow',
  'font',
  'fontFamily',
  'fontSize',
  'fontWeight',
  'lineHeight',
  'letterSpacing',
  'zIndex',
  'opacity',
  'duration',
  'easing',
] as const;

export type Scale = (typeof scales)[number];

/** The breakpoints of the packaged stylesheet. */
export type Breakpoint = 'tablet' | 'desktop' | 'wide';

/** With those that need the build step. */
export type AnyBreakpoint = 'smallTablet' | Breakpoint | 'extraWide';

/** CSS text, the same in both modes or one for each. It refers to another token by its variable. */
export type TokenValue = string | { readonly light: string; readonly dark: string };

export type Tokens = Readonly<Record<Scale, Readonly<Record<string, TokenValue>>>>;

/** Themes that rule one another out, such as the brands or the densities. */
export interface ThemeAxis {
  readonly name: string;
  readonly themes: readonly string[];
  /** The one that the default tokens stand for, if it has a name. */
  readonly initial: string | undefined;
}

/** One of a project's animations. Each part is CSS text. */
export interface Animation {
  /** Declarations, by `from`, `to` or a percentage. */
  readonly keyframes: Readonly<Record<string, Readonly<Record<string, string | number>>>>;
  readonly duration: string;
  readonly easing: string;
  readonly delay: string;
  readonly iterations: string;
  readonly direction: string;
  readonly fillMode: string;
}

/**
 * What the components read in place of a token, where the project means something else by its name, such as a size
 * `large` of 56px. Style props still read the project's token.
 */
export interface StandIn {
  readonly scale: Scale;
  readonly name: string;
  /** What the components read in its place. It may refer to any token, and to the themes' switches. */
  readonly value: TokenValue;
}

/** All that a stylesheet is made from. */
export interface TokenSet {
  /**
   * A `fontSize` token takes the `lineHeight` token of its name, if there is one. A `font` token
   * holds the CSS shorthand, and needs a token of its name in each of the five other type scales.
   */
  readonly tokens: Tokens;
  /** For each named theme, the tokens that it changes. Every one of them is also in `tokens`. */
  readonly themes: Readonly<Record<string, Partial<Tokens>>>;
  /** A theme on an axis leaves the other axes as they are around it. One on none starts from the defaults. */
  readonly axes?: readonly ThemeAxis[];
  /** Names that stand for several themes at once. */
  readonly shorthands?: Readonly<Record<string, readonly string[]>>;
  /** The variables that a Theme's `tokens` may refer to, with all that those refer to. By default, every one. */
  readonly aliasTargets?: ReadonlySet<string>;
  /** The tokens that the components must not read, each with what they read in its place. */
  readonly standIns?: readonly StandIn[];
  /** The tones that a project adds. Each has its tokens in `tokens`. */
  readonly tones?: readonly string[];
  readonly animations?: Readonly<Record<string, Animation>>;
  /** Lower bounds, as CSS lengths. */
  readonly breakpoints: Readonly<Record<AnyBreakpoint, string>>;
}
