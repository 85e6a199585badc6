// Props as an app gives them, before it is known what a component makes of each.
import { everyCondition, likelyConditions, type Pattern, type SourcePlace } from '../../../sprinkles/css/uses.js';
import { isBracketed } from '../../../tokens/names.js';
import type { Value, Values } from '../analysis/values.js';
import { anything, isUnknown, nameOf } from './patterns.js';

export interface Ask {
  prop: string;
  /** The component that takes it as its own. With none, any may. */
  receiver?: string | undefined;
  /** For an entry of a list: the last index at which it may be written. */
  index?: number | undefined;
  /** None for a plain value. */
  condition?: string | undefined;
  value: string | number | boolean | Pattern;
  place?: SourcePlace | undefined;
}

/** Asks, each once, with all the places of those that are not exact. */
export class Asks {
  readonly #byKey = new Map<string, { ask: Ask; places: SourcePlace[] }>();

  add(given: Ask): void {
    // All bracketed values share one class.
    const ask = isBracketed(given.value) ? { ...given, value: '[0]' } : given;
    const { prop, receiver, index, condition, value, place } = ask;
    const key = `${prop} ${receiver} ${index} ${condition} ${typeof value} ${typeof value === 'object' ? value.id : value}`;
    const known = this.#byKey.get(key) ?? { ask, places: [] };
    this.#byKey.set(key, known);
    if (place && typeof value === 'object') known.places.push(place);
  }

  include(other: Asks): void {
    for (const [key, { ask, places }] of other.#byKey) {
      const known = this.#byKey.get(key);
      if (known) known.places.push(...places);
      else this.#byKey.set(key, { ask, places: [...places] });
    }
  }

  list(): { ask: Ask; places: readonly SourcePlace[] }[] {
    return [...this.#byKey.values()];
  }
}

/** Stack's `spacing` and Theme's `name`. */
const takesList = (prop: string): boolean => prop === 'spacing' || prop === 'name';

export interface Reading extends Pick<Ask, 'prop' | 'receiver' | 'place'> {
  /** What stands for a condition that is not known. */
  reach: string;
  /** Whether a list or an object still holds what it was made with when the prop is read. */
  isSettled(value: Value): boolean;
}

/** Asks for a pattern in every form that the prop takes. */
export function askInAnyForm(asks: Asks, start: Omit<Ask, 'value'>, reach: string, value: Pattern = anything): void {
  const { prop, receiver, place, index, condition } = start;
  asks.add({ prop, receiver, place, index, condition, value });
  if (condition !== undefined) return;
  asks.add({ prop, receiver, place, index, condition: reach, value });
  if (index === undefined && takesList(prop))
    askInAnyForm(asks, { prop, receiver, place, index: Infinity }, likelyConditions, value);
}

/** Adds the asks for the possible values of one prop. */
export function askFor(asks: Asks, given: Values, reading: Reading): void {
  const { prop, receiver, place, reach } = reading;

  function visit(values: Values, index: number | undefined, condition: string | undefined): void {
    const start = { prop, receiver, place, index, condition };
    for (const value of values) {
      if (isUnknown(value)) {
        askInAnyForm(asks, start, reach);
      } else if (value.kind === 'object' && condition === undefined) {
        const { entries, others } = value.contents();
        for (const [key, held] of entries) visit(held, index, key);
        visit(others, index, everyCondition);
        if (!reading.isSettled(value)) askInAnyForm(asks, start, reach);
      } else if (value.kind === 'array' && condition === undefined && index === undefined && takesList(prop)) {
        const { entries, others } = value.contents();
        for (const [key, held] of entries) visit(held, Number(key), undefined);
        visit(others, Infinity, undefined);
        if (!reading.isSettled(value)) askInAnyForm(asks, { ...start, index: Infinity }, reach);
      } else if (value.kind === 'literal' && typeof value.value !== 'bigint') {
        // An entry that is empty still takes its place, as no gap.
        const literal = value.value ?? (index === undefined ? undefined : false);
        if (literal !== undefined) asks.add({ prop, receiver, place, index, condition, value: literal });
      } else {
        const pattern = nameOf(value);
        if (pattern) asks.add({ ...start, value: pattern });
      }
    }
  }
  visit(given, undefined, undefined);
}
