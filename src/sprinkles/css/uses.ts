// What an app asks for. Reading its source gives this, and its stylesheet is made from it.
import type { Scale } from '../../tokens/scales.js';

/** A value that is not known, or only in part. */
export interface Pattern {
  /** Equal for patterns that fit the same names. */
  id: string;
  fits(name: string): boolean;
  mayBeBracketed: boolean;
}

/** In place of a condition that is not known: every one. */
export const everyCondition = '*';

/**
 * The same, where it is not known that Sheer gets the value at all: the property's packaged conditions, the
 * project's own, and any other that the app has as a key of an object that may go anywhere.
 */
export const likelyConditions = '?';

export interface SourcePlace {
  file: string;
  line(): number;
  /** The prop as a message should name it. */
  prop: string;
}

export interface StyleUse {
  property: string;
  condition: string | Pattern;
  /** A token, a keyword or a bracketed value. */
  value: string | Pattern;
  /** Where it is written, if it is not exact. */
  places: readonly SourcePlace[];
}

export interface Uses {
  styles: readonly StyleUse[];
  /** Classes that are certain to be asked for, such as those of variants and those in compiled libraries. */
  classes: ReadonlySet<string>;
  /** Whether a component or a props function is in use. */
  hasExport(name: string): boolean;
  /** Whether a prop may have this value on a component that cannot be told. */
  hasVariant(component: string, prop: string, value: string): boolean;
  /** Whether a condition is such a key. */
  writesCondition(name: string): boolean;
  hasTheme(name: string): boolean;
  /** Whether a Theme may be given `tokens`. */
  overridesTokens: boolean;
  /** Whether a token's variable may be read outside Sheer's own rules. */
  hasVariable(scale: Scale, name: string): boolean;
}
