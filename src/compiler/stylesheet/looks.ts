import type { TokenSet } from '../../tokens/scales.js';
import { withStandIns } from '../../tokens/stand-ins.js';
import type { Part, Recipe } from './recipe.js';
import { mapValues, type Rules } from './rules.js';

/** The components' looks, as a project's config leaves them. */
export interface Looks {
  recipes: readonly Recipe[];
  /** Gives the project's focus ring to each rule of a section that draws the built-in one. */
  withFocusRing(rules: Rules): Rules;
  /** The parts that have gained values of a variant, with only those values. */
  added: readonly Part[];
}

export function packagedLooks(recipes: readonly Recipe[]): Looks {
  return { recipes, withFocusRing: (rules) => rules, added: [] };
}

/** Rules of the components' own, with a stand-in for each token that they must not read. */
export function readingStandIns(rules: Rules, { standIns }: TokenSet): Rules {
  return standIns?.length ? mapValues(rules, (value) => withStandIns(value, standIns)) : rules;
}
