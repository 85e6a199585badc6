// Writes the config's styles into a recipe, right after each part's own rules. So where two components share a node,
// the same one wins as before.
import { textOn } from '../../sprinkles/css/children/text-on-background.js';
import type { ProjectCondition } from '../stylesheet/project-conditions.js';
import type { Recipe } from '../stylesheet/recipe.js';
import { isAtRule, mapSelectors, styleRulesIn, withoutKeyframes, type Rules } from '../stylesheet/rules.js';
import { groupBy } from '../tokens/group-by.js';
import { roleOf } from './parts.js';
import type { Block, Entry } from './read-components.js';
import type { Style, Vocabulary } from './read-styles.js';
import { isAbout, restate, strengthOf, weakestState } from './recipe-states.js';
import { rulesFor } from './style-rules.js';

/** Styles are written in steps: the resting look, and then each state. A project's own conditions follow all others. */
function stepOf(condition: ProjectCondition, { conditions }: Vocabulary): number {
  if (condition.own ?? condition.query ?? (condition.targets && !condition.pseudoElement))
    return strengthOf('backdrop') + 1 + conditions.indexOf(condition);
  const strength = strengthOf(condition.name);
  return strength < weakestState ? 0 : strength;
}

/** A pseudo-element that the recipe draws, such as a selected Tab's line, must not get `content` where it has none. */
function asDrawnBy(recipe: Recipe, className: string, style: Style): Style {
  const { implies: _, ...condition } = style.condition;
  const draws = (selector: string): boolean =>
    selector.endsWith(condition.pseudoElement!) && isAbout(selector, className);
  const isDrawn = condition.pseudoElement && styleRulesIn(recipe.rules).some(({ selectors }) => selectors.some(draws));
  return isDrawn ? { ...style, condition } : style;
}

/** An active item's text suits the fill that the config gives it, unless a later rule gives the text too. */
function textForFill(selector: string, { property, condition, token, css }: Style, { set }: Vocabulary): Rules {
  if (property !== 'background' || !condition.variables) return [];
  const declarations = Object.entries(textOn(set, token, css));
  return [{ selectors: [`${selector}:where(${condition.selector})`], declarations }];
}

function rulesOfPart(recipe: Recipe, className: string, blocks: readonly Block[], vocabulary: Vocabulary): Rules {
  const placed = blocks.flatMap(({ selector, styles }) => styles.map((style) => ({ selector, style })));
  const steps = [...groupBy(placed, ({ style }) => stepOf(style.condition, vocabulary))].toSorted(([a], [b]) => a - b);
  return steps.flatMap(([step, members]) => {
    const rules = members.flatMap(({ selector, style }) =>
      rulesFor(selector, asDrawnBy(recipe, className, style), vocabulary),
    );
    const onElement = styleRulesIn(rules).filter(({ selectors }) =>
      selectors.some((one) => isAbout(one, className) && !one.includes('::')),
    );
    const texts = members.flatMap(({ selector, style }) => textForFill(selector, style, vocabulary));
    return [...texts, ...rules, ...restate(recipe, className, step, onElement)];
  });
}

/** A folder's queries stand at its end, after the rules of its later parts, so this part's come forward. */
function insertAfter(rules: Rules, className: string, added: Rules): Rules {
  const last = rules.findLastIndex((rule) => !isAtRule(rule) && rule.selectors.some((one) => isAbout(one, className)));
  const cut = last < 0 ? rules.length : last + 1;
  const later = (isOwn: boolean): Rules =>
    mapSelectors(rules.slice(cut), (selector) => (isAbout(selector, className) === isOwn ? [selector] : []));
  return [...rules.slice(0, cut), ...withoutKeyframes(later(true)), ...added, ...later(false)];
}

export function restyleRecipe(recipe: Recipe, entries: readonly Entry[], vocabulary: Vocabulary): Recipe {
  const hasRole = ({ part }: Entry): number => Number(roleOf(part) !== undefined);
  const own = entries.filter(({ part }) => part.recipe === recipe).toSorted((a, b) => hasRole(a) - hasRole(b));
  let { rules } = recipe;
  for (const [className, sharing] of groupBy(own, ({ part }) => part.className)) {
    const blocks = sharing.flatMap((entry) => entry.blocks);
    rules = insertAfter(rules, className, rulesOfPart(recipe, className, blocks, vocabulary));
  }
  return { ...recipe, rules };
}
