// From an app's uses to the classes that its elements can have.
import { familyByProp } from '../../sprinkles/atom.js';
import { bracketToken, classStem, parseClass, restateToken } from '../../sprinkles/class-names.js';
import { allValuesOf, type Cell } from '../../sprinkles/css/atoms.js';
import { tableFor } from '../../sprinkles/css/project-table.js';
import { everyCondition, likelyConditions, type StyleUse, type Uses } from '../../sprinkles/css/uses.js';
import { mergeClasses } from '../../sprinkles/merge-classes.js';
import { opacitiesOf } from '../../sprinkles/table/color-opacity.js';
import { conditionsIn, type ConditionRow } from '../../sprinkles/table/conditions.js';
import { opacityIn, valuesOf, type Property } from '../../sprinkles/table/property.js';
import { decodeName, isBracketed } from '../../tokens/names.js';
import type { TokenSet } from '../../tokens/scales.js';
import type { RequestedRules } from './costs.js';

/** Among a cell's tokens, these stand for its bracketed class and for the one that restates it. No token has either name. */
const [brackets, restated] = ['[]', '[restated]'];

/** The tokens that a property has under a condition. */
interface Wanted {
  property: string;
  condition: ConditionRow;
  tokens: Set<string>;
}

const valuesBySet = new WeakMap<TokenSet, Map<string, { own: string[]; all: Map<string, string> }>>();

function valuesIn(set: TokenSet, property: string): { own: string[]; all: Map<string, string> } {
  const known = valuesBySet.get(set) ?? new Map();
  valuesBySet.set(set, known);
  const table = tableFor(set);
  if (!known.has(property))
    known.set(property, {
      own: [...valuesOf(table[property]!, set.tokens).keys()],
      all: allValuesOf(set, table, property),
    });
  return known.get(property)!;
}

const addedByPair = new Map<string, { property: string; isRestated: boolean }[]>();

/** The classes that merging can add when one class meets a stronger one. They have the stronger one's condition. */
function addedByMerging(weak: Wanted, strong: Wanted): { property: string; isRestated: boolean }[] {
  const names = [weak, strong].map(({ property, condition }) => `${classStem(property, condition.prefix)}-sample`);
  const pair = names.join(' ');
  if (!addedByPair.has(pair)) {
    const merged = mergeClasses(names[0]!, names[1]!).className.split(' ');
    const added = merged.flatMap((name) => (names.includes(name) ? [] : (parseClass(name) ?? [])));
    addedByPair.set(
      pair,
      added.map(({ property, token }) => ({ property, isRestated: token === restateToken })),
    );
  }
  return addedByPair.get(pair)!;
}

export class WantedClasses {
  /** The classes that each use wanted. */
  readonly requests: RequestedRules[] = [];
  readonly #set: TokenSet;
  readonly #table: Readonly<Record<string, Property>>;
  readonly #conditions: readonly ConditionRow[];
  readonly #wanted = new Map<string, Wanted>();

  constructor(set: TokenSet, conditions: readonly ConditionRow[]) {
    this.#set = set;
    this.#table = tableFor(set);
    this.#conditions = conditions;
  }

  addCells(cells: readonly Cell[]): void {
    for (const { name, condition, values, isRestated } of cells)
      this.#add(name, condition, [...values.keys(), brackets, ...(isRestated ? [restated] : [])]);
  }

  addUses(uses: Uses): void {
    const seen = new Map<string, string[]>();
    for (const use of uses.styles) {
      if (!Object.hasOwn(this.#table, use.property)) continue;
      const key = `${use.property} ${typeof use.value === 'object' ? `(${use.value.id})` : use.value}`;
      const tokens = seen.get(key) ?? this.#tokensOf(use, uses);
      seen.set(key, tokens);
      const conditions = this.#conditionsOf(use, uses);
      for (const condition of conditions) this.#add(use.property, condition, tokens);
      this.requests.push({ use, conditions, tokens });
    }
    for (const name of uses.classes) {
      const { property = '', prefix, token = '' } = parseClass(name) ?? {};
      const condition = this.#conditions.find((row) => row.prefix === prefix);
      if (!condition || !Object.hasOwn(this.#table, property)) continue;
      this.#add(property, condition, [
        token === bracketToken ? brackets : token === restateToken ? restated : decodeName(token),
      ]);
    }
    this.#addMerged();
  }

  /** In cascade order. */
  cells(): Cell[] {
    return Object.entries(this.#table).flatMap(([name, row]) => {
      const wanted = this.#conditions.flatMap((condition) => this.#wanted.get(`${name} ${condition.name}`) ?? []);
      // A side is restated through a variable, which every class of the property must then set.
      const isRestated = wanted.some(({ tokens }) => tokens.has(restated));
      return wanted.map(({ condition, tokens }) => {
        const { all } = valuesIn(this.#set, name);
        const named = [...all].filter(([token]) => tokens.has(token));
        const translucentColors = [...tokens]
          .filter((token) => !all.has(token))
          .toSorted()
          .flatMap((token): [string, string][] => {
            const translucent = opacityIn(row, this.#set.tokens, token);
            return translucent ? [[token, translucent]] : [];
          });
        const values =
          named.length === all.size && !translucentColors.length ? all : new Map([...named, ...translucentColors]);
        return { name, row, condition, values, hasBrackets: tokens.has(brackets), isRestated };
      });
    });
  }

  /** Gives whether any of the tokens is new. */
  #add(property: string, condition: ConditionRow, tokens: readonly string[]): boolean {
    if (!tokens.length) return false;
    const key = `${property} ${condition.name}`;
    const wanted = this.#wanted.get(key) ?? { property, condition, tokens: new Set() };
    this.#wanted.set(key, wanted);
    const before = wanted.tokens.size;
    for (const token of tokens) wanted.tokens.add(token);
    return wanted.tokens.size > before;
  }

  #tokensOf({ property, value }: StyleUse, uses: Uses): string[] {
    if (isBracketed(value)) return [brackets];
    const { own } = valuesIn(this.#set, property);
    const { tokens } = this.#set;
    const isTranslucent = (name: string): boolean => opacityIn(this.#table[property]!, tokens, name) !== undefined;
    if (typeof value === 'string') return own.includes(value) || isTranslucent(value) ? [value] : [];
    const translucentColors = (
      value.hasSlash ? Object.keys(tokens.color).flatMap(opacitiesOf) : [...uses.translucentColors]
    ).filter(isTranslucent);
    return [
      ...[...own, ...translucentColors].filter((token) => value.fits(token)),
      ...(value.mayBeBracketed ? [brackets] : []),
    ];
  }

  #conditionsOf({ property, condition }: StyleUse, uses: Uses): readonly ConditionRow[] {
    if (typeof condition === 'string' && condition !== everyCondition && condition !== likelyConditions)
      return this.#conditions.filter(({ name }) => name === condition);
    const possible = this.#conditions.filter(({ name, needsBuild }) => !needsBuild || uses.mayUnknownValueUse(name));
    if (typeof condition === 'object') return possible.filter(({ name }) => condition.fits(name));
    if (condition === everyCondition) return possible;
    const usual = conditionsIn(this.#table[property]!.when);
    return possible.filter((row) => usual.includes(row) || uses.isLikelyCondition(row.name));
  }

  /** Any two classes of a family may meet on one element, and what merging makes of them may meet others in turn. */
  #addMerged(): void {
    for (const family of new Set(familyByProp.values())) {
      if (Object.keys(family).length < 2) continue;
      for (let isGrowing = true; isGrowing;) {
        isGrowing = false;
        const members = [...this.#wanted.values()].filter(({ property }) => Object.hasOwn(family, property));
        for (const strong of members) {
          const competing = members.filter(({ property }) => property !== strong.property);
          const added = new Map(
            competing.flatMap((weak) => addedByMerging(weak, strong)).map((one) => [one.property, one]),
          );
          const carried = [...strong.tokens].filter((token) => token !== restated);
          for (const { property, isRestated } of added.values())
            isGrowing = this.#add(property, strong.condition, isRestated ? [restated] : carried) || isGrowing;
        }
      }
    }
  }
}
