// The config's `components`, to recipes that have them written in.
import { readingStandIns, type Looks } from '../stylesheet/looks.js';
import { withBuiltIn, type ProjectCondition } from '../stylesheet/project-conditions.js';
import type { Recipe } from '../stylesheet/recipe.js';
import type { Project } from '../tokens/project.js';
import { withTones } from './added-tones.js';
import { ringRestyler } from './focus-ring.js';
import { allParts } from './parts.js';
import { readComponents } from './read-components.js';
import { restyleRecipe } from './restyle-recipe.js';
import { restyledContrastWarnings } from './restyled-contrast.js';

/** An error in the config stops the build. `own` are the project's conditions. */
export function restyle(packaged: readonly Recipe[], project: Project, own: readonly ProjectCondition[]): Looks {
  const { config, configFile: file = '', set } = project;
  // First, since the config's own styles read a token as a prop does.
  const recipes = packaged.map((recipe) =>
    withTones({ ...recipe, rules: readingStandIns(recipe.rules, set) }, set.tones ?? []),
  );
  const vocabulary = { set, conditions: withBuiltIn(own) };
  const { entries, ring } = readComponents(config.components ?? {}, file, allParts(recipes), vocabulary);
  project.notes.remarks.push(...restyledContrastWarnings(entries, project));
  return {
    recipes: recipes.map((recipe) => restyleRecipe(recipe, entries, vocabulary)),
    withFocusRing: ring.length ? ringRestyler(ring, vocabulary) : (rules) => rules,
    added: entries.flatMap(({ part, added }) => (Object.keys(added).length ? { ...part, variants: added } : [])),
  };
}
