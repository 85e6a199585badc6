// Which classes an element of an app can have.
import { bracketToken, classStem, parseClass, restateToken } from '../../sprinkles/class-names.js';
import type { Cell } from '../../sprinkles/css/atoms.js';
import { table } from '../../sprinkles/css/project-table.js';
import type { Uses } from '../../sprinkles/css/uses.js';
import { memoize } from '../support/memoize.js';
import { decodeName } from '../../tokens/names.js';
import type { PossibleClasses } from './prune-selectors.js';
import { parseVariant, type Recipe } from './recipe.js';

export function recipesInUse(recipes: readonly Recipe[], uses: Uses): Recipe[] {
  const written = [...uses.classes]
    .filter((name) => /^sh-[A-Z]/.test(name))
    .map((name) => /^sh-([^_]+)/.exec(name)![1]!);
  const isUsed = (name: string): boolean => uses.hasExport(name) || written.includes(name);
  return recipes.filter(({ exports }) => !exports.length || exports.some(isUsed));
}

export function possibleClasses(
  cells: readonly Cell[],
  recipes: readonly Recipe[],
  used: readonly Recipe[],
  uses: Uses,
): PossibleClasses {
  const byStem = new Map(cells.map((cell) => [classStem(cell.name, cell.condition.prefix), cell]));
  const lists = (some: readonly Recipe[], name: string): boolean => some.some(({ exports }) => exports.includes(name));
  const hasComponent = (name: string): boolean => lists(used, name) || !lists(recipes, name);
  // No prop chooses their variants: a toast's tone comes from a call.
  const inner = new Set(used.flatMap(({ parts }) => parts.filter(({ entry }) => !entry).map(({ name }) => name)));

  function has(name: string): boolean {
    if (uses.classes.has(name) || used.some(({ ownClasses }) => ownClasses.includes(name))) return true;
    const parts = parseClass(name);
    if (!parts) return !/^sh-gap\d+$/.test(name) && hasComponent(name.slice('sh-'.length));
    const variant = parseVariant(name);
    if (variant && inner.has(variant.component)) return true;
    if (variant)
      return (
        hasComponent(variant.component) && uses.hasVariant(variant.component, variant.prop, decodeName(variant.value))
      );
    const cell = byStem.get(parts.stem);
    if (!cell) return !Object.hasOwn(table, parts.property);
    if (parts.token === restateToken) return cell.isRestated;
    return parts.token === bracketToken ? cell.hasBrackets : cell.values.has(decodeName(parts.token));
  }

  function hasPart(text: string): boolean {
    // Text such as `gap-` may be in anyone's class, and the name of a component or a token is not in a stem.
    const isOfStem = /^(sh-[a-z]\w*|_\w+|[a-z]+[A-Z]\w*)-$/.test(text);
    return !isOfStem || [...byStem.keys()].some((stem) => `${stem}-`.includes(text));
  }

  // Selectors test the same classes many times.
  return { has: memoize(has), hasPart: memoize(hasPart) };
}
