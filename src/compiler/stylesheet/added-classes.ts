// The names that a config adds and that no token's variable shows, for development's checks.
import { classStem, variantClass } from '../../sprinkles/class-names.js';
import { addedVariable } from '../../sprinkles/development/project-tokens.js';
import { encodeName } from '../../tokens/names.js';
import type { TokenSet } from '../../tokens/scales.js';
import type { Looks } from './looks.js';
import { hasTones } from './recipe.js';
import type { Rules } from './rules.js';

export function addedClasses({ animations = {}, tones = [] }: TokenSet, { recipes, added }: Looks): string[] {
  const toned = recipes.flatMap(({ parts }) => parts.filter(hasTones));
  return [
    ...toned.flatMap(({ className }) => tones.map((tone) => variantClass(className, 'tone', tone))),
    ...Object.keys(animations).map((name) => `${classStem('animation')}-${encodeName(name)}`),
    ...added.flatMap(({ className, variants }) =>
      Object.entries(variants).flatMap(([prop, values]) => values.map((value) => variantClass(className, prop, value))),
    ),
  ];
}

export function addedClassesRule(classes: readonly string[]): Rules {
  return classes.length ? [{ selectors: [':root'], declarations: [[addedVariable, classes.join(' ')]] }] : [];
}
