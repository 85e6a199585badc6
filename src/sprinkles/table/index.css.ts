// All that the runtime knows of the table. vanilla-extract runs this file at build time and ships
// only its results, so the browser gets names and none of their values.
import { componentProperties } from './component-properties.js';
import { conditions, type ConditionRow } from './conditions.js';
import { familyOf, longhandsOf } from './overlaps.js';
import { properties } from './properties.js';
import type { Property } from './property.js';

export { lastGapPosition } from './component-properties.js';
export { outOfFlow } from './out-of-flow.js';

/**
 * The properties of one family, each with a letter for each longhand that it sets, in the order of
 * its values: `{ padding: 'abcd', paddingTop: 'a' }`. A logical side has capitals, for the longhand
 * that it is from left to right and from right to left: `paddingInlineStart: 'DB'`.
 */
export type Family = Readonly<Record<string, string>>;

function indexFamilies(): Family[] {
  const families: Record<string, Record<string, string>> = {};
  for (const [name, { physical }] of Object.entries<Property>(properties)) {
    const family = familyOf(name);
    const letters = longhandsOf(name)
      .map((longhand) => 'abcdefgh'[longhandsOf(family).indexOf(longhand)])
      .join('');
    (families[family] ??= {})[name] = physical ? letters.toUpperCase() : letters;
  }
  return Object.values(families);
}

/** Every style prop is in one of these. */
export const families: readonly Family[] = indexFamilies();

function flagged(flag: 'inherited' | 'shared'): string[] {
  return Object.entries<Property>(properties).flatMap(([name, row]) => (row[flag] ? name : []));
}

/** The families that CSS inherits, each by its first property. */
export const inheritedFamilies: readonly string[] = flagged('inherited');

export const sharedNames: readonly string[] = flagged('shared');

/** The other properties, but for `gap2` and the like. */
export const componentProps: readonly string[] = Object.keys(componentProperties).filter((name) => !/\d/.test(name));

const ofKind = (...kinds: ConditionRow['kind'][]): ConditionRow[] =>
  conditions.filter(({ kind }) => kinds.includes(kind));

/** Of the packaged conditions and the breakpoints. To the runtime, any other is as a project's own. */
export const conditionPrefixes: Readonly<Record<string, string>> = Object.fromEntries(
  conditions.flatMap(({ name, prefix, kind, needsBuild }: ConditionRow) =>
    needsBuild && kind !== 'breakpoint' ? [] : [[name, prefix]],
  ),
);

/** The names of the breakpoints, from `base` to the widest. */
export const breakpointNames: readonly string[] = ofKind('breakpoint').map(({ name }) => name);

/** The prefixes of the conditions that are widths, from the weakest to the strongest. */
export const widthPrefixes: readonly string[] = ofKind('breakpoint', 'container').map(({ prefix }) => prefix);
