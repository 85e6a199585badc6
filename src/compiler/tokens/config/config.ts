import type { Brand, BrandColor } from '../../../brand/brand-tokens.js';
import type { AnyBreakpoint, Scale } from '../../../tokens/scales.js';
import type { ComponentsConfig } from '../../restyle/config-types.js';
import type { Groups } from '../names/placement.js';

/** CSS text, in which `{color.accent}` refers to another token. A number for a length is in px, and for a duration in ms. */
type Simple = string | number;

export interface FontValue {
  fontFamily?: string | readonly string[];
  fontSize?: Simple;
  fontWeight?: Simple;
  lineHeight?: Simple;
  letterSpacing?: Simple;
}

type ValueOf<S extends Scale> = S extends 'font'
  ? FontValue
  : S extends 'fontFamily'
    ? string | readonly string[]
    : S extends 'easing'
      ? string | readonly [number, number, number, number]
      : Simple;

/** Values by scale and name: one for both modes, or `{ light, dark }`. */
export type ConfigTokens = {
  readonly [S in Scale]?: Readonly<Record<string, ValueOf<S> | { light: ValueOf<S>; dark: ValueOf<S> }>>;
};

export interface AnimationConfig {
  /** CSS properties by `from`, `to` or a percentage. A value is CSS or a token's name. */
  keyframes: Readonly<Record<string, Readonly<Record<string, Simple>>>>;
  /** A `duration` token, a number of ms or CSS text. `medium` by default. */
  duration?: Simple;
  /** An `easing` token or CSS text. `standard` by default. */
  easing?: ValueOf<'easing'>;
  /** As `duration`. None by default. */
  delay?: Simple;
  /** 1 by default. */
  iterations?: number | 'infinite';
  direction?: 'normal' | 'reverse' | 'alternate' | 'alternate-reverse';
  /** `backwards` shows the first frame during the delay, and `forwards` keeps the last one. */
  fillMode?: 'none' | 'forwards' | 'backwards' | 'both';
}

export interface ThemeConfig extends ConfigTokens {
  /** Takes the place of the config's own, key by key. */
  readonly brand?: Brand;
}

export interface Config {
  /**
   * Works out readable colours for both modes from one colour each. A colour may be an alias, such as `{color.blue.600}`.
   *
   * @example brand: { accent: '#0b3d91', neutral: '#64748b', radius: 6, font: 'Geist' }
   */
  brand?: Brand;
  /** Further values for the `tone` prop, or other colours for the built-in ones. @example tones: { info: '#0284c7' } */
  tones?: Readonly<Record<string, BrandColor | undefined>>;
  /** Adds to the default tokens and those of `sources`, or changes their values. */
  tokens?: ConfigTokens;
  /** Token files, folders or globs, relative to the config. */
  sources?: string | readonly string[];
  /** Maps groups of the token files to scales. @example groups: { 'size.depth': 'space', legacy: false } */
  groups?: Groups;
  /** Named themes, for `<Theme name>`. Each lists the tokens that it changes. */
  themes?: Readonly<Record<string, ThemeConfig>>;
  /** Puts `themes` on axes. A nested Theme changes only the axes that it names. @example axes: { density: ['compact'] } */
  axes?: Readonly<Record<string, readonly string[]>>;
  /** Themes of the token files that give the default values, one for each axis at most. */
  defaultThemes?: readonly string[];
  /** The Tokens Studio sets or token files that win, the weakest first. Another only supplies tokens that these lack. */
  sets?: readonly string[];
  /** Lower bounds. A number is in px, and is written in em. */
  breakpoints?: Partial<Readonly<Record<AnyBreakpoint, Simple>>>;
  /**
   * Conditions of the project's own, for any style prop. They need a plugin or `--content`.
   *
   * @example conditions: { busy: '&[data-busy]', icons: '& > svg', short: '@media (height < 40em)' }
   */
  conditions?: Readonly<Record<string, string>>;
  /**
   * Restyles the built-in components wherever they are used, and adds values to their variants. Any style prop beats it.
   *
   * @example components: { Button: { base: { borderRadius: 'full' }, variants: { variant: { link: { background: 'transparent' } } } } }
   */
  components?: ComponentsConfig;
  /**
   * Further values for the `animation` prop. They stop under reduced motion.
   *
   * @example animations: { slideIn: { keyframes: { from: { translate: '100% 0' } }, duration: 'medium', easing: 'enter' } }
   */
  animations?: Readonly<Record<string, AnimationConfig>>;
  /** Names that pruning keeps though no source file has them: props, tokens, conditions, components or themes. */
  keep?: readonly (string | RegExp)[];
  /** Takes the default names out of the types, in each scale that the project adds to. */
  hideDefaults?: boolean;
}

export function defineConfig(config: Config): Config {
  return config;
}
