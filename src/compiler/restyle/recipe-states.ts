/*
 * A config value with no condition would override every rule of the recipe, so a `borderColor` would hide the red
 * border of an invalid field. So the recipe's rules for states are repeated after it, unless the config gives a value
 * for that very state.
 */
import { conditions, type BuiltInCondition } from '../../sprinkles/table/conditions.js';
import type { Recipe } from '../stylesheet/recipe.js';
import { isAtRule, type Rules, type StyleRule } from '../stylesheet/rules.js';
import { parseSelector, type Selector } from '../stylesheet/selectors.js';

/** A condition's place among the built-in ones. */
export const strengthOf = (name: string): number => conditions.findIndex((row) => row.name === name);

/** The conditions before this one, such as the widths and the modes, say what the resting look is. */
export const weakestState: number = strengthOf('groupHover');

/**
 * What marks a rule as one for a state, from the strongest. Hover and press are not here: their colours are shades of
 * the resting one, and would not suit another.
 */
const marks: [BuiltInCondition, RegExp][] = [
  ['disabled', /:disabled|aria-disabled/],
  ['invalid', /:user-invalid|aria-invalid/],
  ['highlighted', /data-active-item/],
  ['selected', /:checked|:indeterminate|aria-(selected|checked|pressed|current)/],
  ['open', /aria-expanded|\[open\]/],
  ['focus', /:focus|data-focus-visible/],
];

/**
 * A form of the component that no condition names, such as read-only. It overrides a resting value, and any state
 * overrides it.
 */
const otherForm = /\[(readonly|data-corner|type=color)\]/;

/** A panel on its way in or out. */
const inMotion = /:not\(\[data-(enter|open)\]\)/;

/** Forced colours, and the text size that keeps a phone from zooming. */
const accessibilityQuery = /forced-colors|pointer:coarse/;

function withoutNegations(selector: Selector): string {
  return selector
    .map((piece) =>
      piece.kind !== 'list' ? piece.text : piece.name === ':not' ? '' : piece.selectors.map(withoutNegations).join(),
    )
    .join('');
}

/** Whether a selector is for an element with this class or one of its variants, or for a pseudo-element of it. */
export function isAbout(selector: string, className: string): boolean {
  const pieces = parseSelector(selector);
  const last = pieces.slice(pieces.findLastIndex(({ kind }) => kind === 'combinator') + 1);
  return last.some((piece) => piece.kind === 'class' && piece.name.split('_')[0] === className);
}

/** The strength of the state that a selector is for. Of two states, it is the stronger. */
function stateOf(selector: string, { ownClasses }: Recipe): number {
  const pieces = parseSelector(selector);
  if (inMotion.test(selector) || ownClasses.some((name) => selector.includes(name))) return Infinity;
  const text = withoutNegations(pieces);
  const [marked] = marks.find(([, mark]) => mark.test(text)) ?? [];
  if (marked) return strengthOf(marked);
  // One for a place inside another component, as Text's inside a Heading is.
  const isInside = pieces.some(({ kind, text }) => kind === 'combinator' && text === ' ');
  return isInside || otherForm.test(text) ? weakestState : 0;
}

/** Equal for CSS properties that may set the same thing. */
function familyOf(property: string): string {
  if (/^(--|min-|max-)/.test(property)) return property;
  if (property.endsWith('radius')) return 'radius';
  return property === 'line-height' ? 'font' : property.replace(/^(top|right|bottom|left)$/, 'inset').split('-')[0]!;
}

/** The recipe's rules for a class in the states above `strength`, as far as the `written` rules would undo them. */
export function restate(recipe: Recipe, className: string, strength: number, written: readonly StyleRule[]): Rules {
  const families = new Set(written.flatMap(({ declarations }) => declarations.map(([property]) => familyOf(property))));
  function kept(rules: Rules, isAlways: boolean): Rules {
    return rules.flatMap((rule): Rules => {
      if (isAtRule(rule)) {
        const inside = rule.name === 'keyframes' ? [] : kept(rule.rules, accessibilityQuery.test(rule.params));
        return inside.length ? [{ ...rule, rules: inside }] : [];
      }
      const selectors = rule.selectors.filter(
        (one) => isAbout(one, className) && !one.includes('::') && (isAlways || stateOf(one, recipe) > strength),
      );
      const declarations = rule.declarations.filter(([property]) => families.has(familyOf(property)));
      return selectors.length && declarations.length ? [{ selectors, declarations }] : [];
    });
  }
  return kept(recipe.rules, false);
}
