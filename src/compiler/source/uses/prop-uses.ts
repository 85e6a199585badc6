// A prop use is one prop with one value and one condition, as the app writes it: `spacing`, `'small'`, `tablet`.
// derive.ts later works out which rules a component needs for it.
import { likelyConditions, type Pattern, type SourcePlace } from '../../../sprinkles/css/uses.js';
import { isBracketed } from '../../../tokens/names.js';
import { anything } from './patterns.js';

export interface PropUse {
  prop: string;
  /** The component that consumes it. With none, any component may get it. */
  receiver?: string | undefined;
  /** For an entry of a list: the last index at which it may be written. */
  index?: number | undefined;
  /** It is `undefined` for a plain value. */
  condition?: string | undefined;
  value: string | number | boolean | Pattern;
  place?: SourcePlace | undefined;
}

export interface LocatedPropUse {
  propUse: PropUse;
  places: ReadonlySet<SourcePlace>;
}

/** A set of prop uses. For one with an unknown value, it also keeps where in the source that was written. */
export class PropUses {
  readonly #byKey = new Map<string, { propUse: PropUse; places: Set<SourcePlace> }>();

  add(given: PropUse, places: Iterable<SourcePlace> = given.place ? [given.place] : []): void {
    // All bracketed values share one class.
    const propUse = isBracketed(given.value) ? { ...given, value: '[0]' } : given;
    const { prop, receiver, index, condition, value } = propUse;
    const key = `${prop} ${receiver} ${index} ${condition} ${typeof value} ${typeof value === 'object' ? value.id : value}`;
    this.#join(key, propUse, places);
  }

  include(other: PropUses): void {
    for (const [key, { propUse, places }] of other.#byKey) this.#join(key, propUse, places);
  }

  list(): LocatedPropUse[] {
    return [...this.#byKey.values()];
  }

  #join(key: string, propUse: PropUse, places: Iterable<SourcePlace>): void {
    let known = this.#byKey.get(key);
    if (!known) this.#byKey.set(key, (known = { propUse, places: new Set() }));
    for (const place of places) known.places.add(place);
  }
}

/**
 * Placeholders for a prop whose name is not known: `anyKey` for `{ [key]: … }`, and `builtKey` for a key that is joined
 * from parts.
 */
export const [anyKey, builtKey] = ['?key', '?built'];

export const isUnknownKey = (prop: string): boolean => prop === anyKey || prop === builtKey;

/** Stack's `spacing` and Theme's `name`. */
export const takesList = (prop: string): boolean => prop === 'spacing' || prop === 'name' || isUnknownKey(prop);

/**
 * Adds an unknown value in every form that the prop takes: plain, under the conditions in `reach`, and as an entry of
 * an array.
 */
export function addInAnyForm(
  propUses: PropUses,
  start: Omit<PropUse, 'value'>,
  reach: string,
  value: Pattern = anything,
): void {
  const { prop, receiver, place, index, condition } = start;
  propUses.add({ prop, receiver, place, index, condition, value });
  if (condition !== undefined) return;
  propUses.add({ prop, receiver, place, index, condition: reach, value });
  if (index === undefined && takesList(prop))
    addInAnyForm(propUses, { prop, receiver, place, index: Infinity }, likelyConditions, value);
}
