import type { Part, Recipe } from './recipe.js';
import type { Rules } from './rules.js';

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
