import type { CSSProperties, StyleRule } from '@vanilla-extract/css';
import { variable } from '../../tokens/names.js';
import type { Scale, Tokens } from '../../tokens/scales.js';
import { isPrivateColor } from '../../tokens/tones.js';
import { parseOpacity, opacityValue } from './color-opacity.js';
import type { ConditionSet } from './conditions.js';

export type Declarations = StyleRule;

/** One row of the property table. */
export interface Property {
  /** The conditions that it takes. */
  readonly when: ConditionSet;
  /** The scale whose tokens it takes. */
  readonly scale?: Scale;
  /** It takes `accentText` and the like only with the build step, which keeps the packaged stylesheet small. */
  readonly omitsToneText?: true;
  /** It takes the negative of each token too: `-small`. */
  readonly negative?: true;
  /** Values written to CSS as they are. */
  readonly keywords?: readonly (string | number)[];
  /** Values with a name of their own. */
  readonly named?: Readonly<Record<string, string>>;
  /** The value that it gets when merging copies one of its shorthand's named values, where that is not `initial`. */
  readonly carried?: Readonly<Record<string, string>>;
  /**
   * Components and SVG tags had props of this name before it was a style prop, and keep them. See
   * shared-names.ts. A prop that is added after a release needs this.
   */
  readonly shared?: true;
  /** The animations that its values name. */
  readonly keyframes?: Readonly<Record<string, Readonly<Record<string, CSSProperties>>>>;
  /** CSS inherits it. A shorthand says so for its longhands. */
  readonly inherited?: true;
  /** For a shorthand: the CSS properties that it sets, in the order of its values. */
  readonly longhands?: readonly string[];
  /** For a logical side or corner: the physical one that it is in each writing direction. */
  readonly physical?: { readonly ltr: string; readonly rtl: string };
  /** Its declarations, where they are more than `property: value`. Only a token comes with a `name`. */
  readonly css?: (value: string, name: string | undefined, tokens: Tokens) => Declarations;
  /** Declarations that come with any value, and that every other rule beats. */
  readonly implies?: Declarations;
  /** Its declarations go on the element's children. */
  readonly onChildren?: true;
}

/** The CSS value for each name that a property takes. A token beats a keyword of the same name. */
export function valuesOf(property: Property, tokens: Tokens): Map<string, string> {
  const { scale, negative, keywords = [], named = {} } = property;
  const names = scale ? Object.keys(tokens[scale]).filter((name) => !isPrivateColor(name)) : [];
  const own = names.map((name) => [name, variable(scale!, name)] as const);
  return new Map([
    ...keywords.map((keyword) => [`${keyword}`, `${keyword}`] as const),
    ...Object.entries(named),
    ...(negative ? own.map(([name, value]) => [`-${name}`, `calc(-1*${value})`] as const) : []),
    ...own,
  ]);
}

/** The CSS value for a name such as `accent/50`, if that colour token exists. */
export function opacityIn(property: Property, tokens: Tokens, name: string): string | undefined {
  const translucent = parseOpacity(property, name);
  const isToken = translucent && Object.hasOwn(tokens.color, translucent.token) && !isPrivateColor(translucent.token);
  return isToken ? opacityValue(translucent) : undefined;
}
