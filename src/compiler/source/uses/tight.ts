// `prune: 'tight'` assumes that values from data are plain names, and never objects of conditions.
import { everyCondition, likelyConditions } from '../../../sprinkles/css/uses.js';
import { PropUses, isUnknownKey } from './prop-uses.js';
import { mainExports } from './components.js';
import type { Reached } from './sheer-imports.js';
import type { Pair } from './written-conditions.js';

/**
 * Replaces "an unknown value under any condition" with only the conditions that the source writes, which are in
 * `pairs`.
 */
export function tighten(propUses: PropUses, pairs: readonly Pair[]): PropUses {
  const tight = new PropUses();
  const distinct = [...new Map(pairs.map((pair) => [pair.join(' '), pair])).values()];
  for (const { propUse, places } of propUses.list()) {
    const { prop, condition, value: pattern } = propUse;
    if (isUnknownKey(prop)) continue;
    if (typeof pattern !== 'object' || (condition !== everyCondition && condition !== likelyConditions)) {
      tight.add(propUse, places);
      continue;
    }
    for (const [written, value] of distinct)
      if (value === undefined || (value.startsWith('[') ? pattern.mayBeBracketed : pattern.fits(value)))
        tight.add({ ...propUse, condition: written, value: value ?? pattern }, places);
  }
  return tight;
}

/** Treats an unresolved import as Sheer only if the app uses names from it, and Sheer exports all of them. */
export function withoutForeign(reached: readonly Reached[]): Reached[] {
  const isSheer = new Map<string, boolean>();
  for (const { alias, path } of reached) {
    const [name] = path;
    if (alias && typeof name === 'string') isSheer.set(alias, mainExports.has(name) && isSheer.get(alias) !== false);
  }
  return reached.filter(({ alias }) => !alias || isSheer.get(alias));
}
