// What an app can use. Reading its source gives this, and its stylesheet is made from it.
import type { Scale } from '../../tokens/scales.js';

/** A value that is not known, or only in part. */
export interface Pattern {
  /** Equal for patterns that fit the same names. */
  id: string;
  fits(name: string): boolean;
  mayBeBracketed: boolean;
  /**
   * It has a written slash, as in `accent/${n}`, and so may be any translucent colour. Any other pattern has only those
   * in `Uses`.
   */
  hasSlash?: boolean;
}

/** A placeholder for a condition that is not known. It stands for every condition. */
export const everyCondition = '*';

/**
 * The same, for a value that may never reach Sheer. It stands only for the property's packaged conditions, and the
 * likely ones.
 */
export const likelyConditions = '?';

/** A line of a script, a file that is not parsed, or a package that does not depend on Sheer. */
export type SourcePlace = { file: string; line?(): number } | { package: string };

export interface StyleUse {
  property: string;
  condition: string | Pattern;
  /** A token, a keyword or a bracketed value. */
  value: string | Pattern;
  /** The prop as the app names it, and the places where its value is not exact. */
  origin?: { prop: string; places: ReadonlySet<SourcePlace> };
}

export interface Uses {
  styles: readonly StyleUse[];
  /** Classes that are certain to be used, such as those of variants and those in compiled libraries. */
  classes: ReadonlySet<string>;
  /** The strings that look like a colour with an opacity, such as `accent/50`. */
  translucentColors: ReadonlySet<string>;
  /** Whether a component or a props function is in use. */
  hasExport(name: string): boolean;
  /** Whether a prop may have this value on a component, or on one that cannot be told. */
  hasVariant(component: string, prop: string, value: string): boolean;
  /** Whether a condition is in `keep`. Without `tight`, also whether it is the project's own or a key somewhere in the app. */
  isLikelyCondition(name: string): boolean;
  /** Whether a condition that is not known may be this one, of the built-in ones that are not packaged. */
  mayUnknownValueUse(name: string): boolean;
  hasTheme(name: string): boolean;
  /** Whether a Theme may be given `tokens`. */
  overridesTokens: boolean;
  /** Whether a token's variable may be read outside Sheer's own rules. */
  hasVariable(scale: Scale, name: string): boolean;
}
