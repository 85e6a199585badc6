// Gives each component that has tones those that the config adds.
import { variantClass } from '../../sprinkles/class-names.js';
import { builtInTones, toneVariables } from '../../tokens/tones.js';
import { hasTones, type Part, type Recipe } from '../stylesheet/recipe.js';
import { mapStyleRules } from '../stylesheet/rules.js';

const lastBuiltIn = builtInTones.at(-1)!;

/** The new rules stand with those of the built-in tones, so the same rules beat them. */
export function withTones(recipe: Recipe, tones: readonly string[]): Recipe {
  const toned = recipe.parts.filter(hasTones);
  if (!tones.length || !toned.length) return recipe;
  const selector = ({ className }: Part, tone: string): string => `.${variantClass(className, 'tone', tone)}`;
  const rules = mapStyleRules(recipe.rules, (rule) => {
    const part = toned.find((one) => rule.selectors.includes(selector(one, lastBuiltIn)));
    const added = part
      ? tones.map((tone) => ({ selectors: [selector(part, tone)], declarations: Object.entries(toneVariables(tone)) }))
      : [];
    return [rule, ...added];
  });
  const parts = recipe.parts.map((part) =>
    hasTones(part) ? { ...part, variants: { ...part.variants, tone: [...part.variants.tone!, ...tones] } } : part,
  );
  return { ...recipe, rules, parts };
}
