// What can be restyled, and the selectors for it.
import { variantClass } from '../../sprinkles/class-names.js';
import type { Part, Recipe } from '../stylesheet/recipe.js';
import { isAtRule, type Rules } from '../stylesheet/rules.js';

export interface RestylablePart extends Part {
  /** The folder whose rules give it its look. */
  recipe: Recipe;
  /** For each prop, the value that an element with none of its classes has. */
  defaults: Record<string, string | undefined>;
}

/** The declarations of the rules that start with a class, each after the rest of its selector. */
function declarationsOf(rules: Rules, className: string): [place: string, value: string][] {
  const start = new RegExp(`^\\.${className}(?![\\w-])`);
  return rules.flatMap((rule) => {
    if (isAtRule(rule)) return declarationsOf(rule.rules, className);
    return rule.selectors
      .filter((selector) => start.test(selector))
      .flatMap((selector) =>
        rule.declarations.map(([name, value]): [string, string] => [`${selector.replace(start, '')} ${name}`, value]),
      );
  });
}

/** A recipe keeps its default look in `base`, so the default is the value whose rules say nothing new. */
function defaultOf({ rules }: Recipe, { className }: Part, prop: string, values: string[]): string | undefined {
  if (values.includes('true')) return 'false';
  const base = declarationsOf(rules, className);
  const isInBase = ([place, value]: [string, string]): boolean =>
    base.some(([other, text]) =>
      other === place ? text === value : place.startsWith(`${other}-`) && text.split(' ').includes(value),
    );
  return values.find((value) => {
    const own = declarationsOf(rules, variantClass(className, prop, value));
    return own.length > 0 && own.every(isInBase);
  });
}

/** The components, and the elements with a class of their own that one of them renders, such as FieldLabel. */
export function allParts(recipes: readonly Recipe[]): RestylablePart[] {
  const known = new Set(recipes.flatMap(({ parts }) => parts.map(({ className }) => className)));
  return recipes.flatMap((recipe) => {
    const inner = recipe.classes
      .filter((className) => /^sh-[A-Z][a-zA-Z]*$/.test(className) && !known.has(className))
      .map((className): Part => ({ name: className.slice('sh-'.length), className, entry: '', variants: {} }));
    return [...recipe.parts, ...inner].map((part) => {
      const defaults = Object.entries(part.variants).map(
        ([prop, values]) => [prop, defaultOf(recipe, part, prop, values)] as const,
      );
      return { ...part, recipe, defaults: Object.fromEntries(defaults) };
    });
  });
}

/** A part that has another's class, as MenuItemRadio has MenuItem's, is named for its role. */
export function roleOf({ name, className }: Part): string | undefined {
  return className === `sh-${name}` ? undefined : name.toLowerCase();
}

/** Matches a part that has one of the values for each of these props. It has the specificity of one class. */
export function selectorOf(
  part: RestylablePart,
  added: Part['variants'],
  chosen: Readonly<Record<string, readonly string[]>>,
): string {
  const tests = Object.entries(chosen).map(([prop, values]) => {
    const classOf = (value: string): string => `.${variantClass(part.className, prop, value)}`;
    const initial = part.defaults[prop];
    const others = [...part.variants[prop]!, ...(added[prop] ?? [])].filter((value) => value !== initial);
    return values
      .map((value) => (value === initial ? `:not(${others.map(classOf).join(',')})` : classOf(value)))
      .join(',');
  });
  const role = roleOf(part);
  return `.${part.className}${[...(role ? [`[role=${role}]`] : []), ...tests].map((test) => `:where(${test})`).join('')}`;
}
