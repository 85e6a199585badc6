// Every rule after the tokens weighs one class at most, so the order here decides who wins.
import { cellsOf, defineKeyframes, type Cell } from '../../sprinkles/css/atoms.js';
import { childRuleSections } from '../../sprinkles/css/children/child-rules.js';
import { needsOf, type Needs } from '../../sprinkles/css/needs.js';
import { tableFor } from '../../sprinkles/css/project-table.js';
import type { Uses } from '../../sprinkles/css/uses.js';
import { fromSourceClass } from '../../sprinkles/development/written-rules.js';
import { packagedConditions } from '../../sprinkles/table/conditions.js';
import type { TokenSet } from '../../tokens/scales.js';
import { defineThemes } from '../../tokens/theme-rules.js';
import { addedClasses, addedClassesRule } from './added-classes.js';
import { createCellWriter } from './atom-rules.js';
import { costsOf, type Cost } from './costs.js';
import { run } from './extract.js';
import { keepTokens } from './keep-tokens.js';
import { readingStandIns, type Looks } from './looks.js';
import { possibleClasses, recipesInUse } from './possible-classes.js';
import { withBuiltIn, withConditionTexts, type ProjectCondition } from './project-conditions.js';
import { pruneKeyframes } from './prune-keyframes.js';
import { pruneSelectors } from './prune-selectors.js';
import { parseVariant } from './recipe.js';
import { printCompactly, printRules, styleRulesIn, type Rules } from './rules.js';
import { classesIn } from './selectors.js';
import { WantedClasses } from './wanted-classes.js';

export interface AppRequest {
  set: TokenSet;
  looks: Looks;
  conditions: readonly ProjectCondition[];
  uses: Uses;
  /** Without it, the uses only add to the whole stylesheet. */
  prune: boolean;
}

export interface AppStylesheet {
  css: string;
  /** It is worked out only when it is asked for. */
  costs: () => Cost[];
}

/**
 * The rule that ends a stylesheet made from an app's source, by which development knows to look for missing
 * rules. It also names the variants in use that have no look of their own, so that they do not seem missing.
 */
function lastRule(rules: Rules, classes: Iterable<string>): Rules {
  const selectors = styleRulesIn(rules).flatMap((rule) => rule.selectors);
  const hasRule = (name: string): boolean =>
    selectors.some((one) => one.includes(name) && classesIn(one).includes(name));
  const plain = [...classes].filter((name) => parseVariant(name) && !hasRule(name));
  return [
    { selectors: [...plain.toSorted(), fromSourceClass].map((name) => `.${name}`), declarations: [['--sh', '1']] },
  ];
}

const buildThemes = (set: TokenSet): string => printRules(run(() => defineThemes(set)));

/** Writes stylesheets, and keeps from each what the next is likely to have too. */
export class StylesheetWriter {
  readonly #writeCells = createCellWriter();
  #whole: { set: TokenSet; cells: Cell[]; themes: string } | undefined;

  /** A rule for every token of every prop, under the packaged conditions. */
  whole(set: TokenSet, looks: Looks): string {
    const { cells, themes } = this.#wholeOf(set);
    const needs = needsOf(cells, packagedConditions, () => true);
    return themes + printCompactly(this.#rules(set, looks, cells, needs, (rules) => rules));
  }

  forApp({ set, looks, conditions: own, uses, prune }: AppRequest): AppStylesheet {
    const conditions = withBuiltIn(own);
    const wanted = new WantedClasses(set, conditions);
    wanted.addUses(uses);
    if (!prune) wanted.addCells(this.#wholeOf(set).cells);
    const cells = wanted.cells();

    const recipes = prune ? recipesInUse(looks.recipes, uses) : looks.recipes;
    const onElement = conditions.filter(({ pseudoElement }) => !pseudoElement);
    const needs = needsOf(cells, onElement, (name) => recipes.some(({ exports }) => exports.includes(name)));
    const possible = possibleClasses(cells, looks.recipes, recipes, uses);
    const all = this.#rules(set, { ...looks, recipes }, cells, needs, (some) =>
      prune ? pruneSelectors(some, possible) : some,
    );
    const kept = prune ? pruneKeyframes(all, (name) => uses.classes.has(name)) : all;
    const inUse = new Set([...uses.classes, ...addedClasses(set, looks).filter((name) => possible.has(name))]);
    const css = printRules([...withConditionTexts(kept, conditions), ...lastRule(kept, inUse)]);
    if (!prune) return { css: this.#wholeOf(set).themes + css, costs: () => [] };

    const costs = (): Cost[] =>
      costsOf(
        wanted.wishes,
        cells,
        this.#writeCells(set, cells).map(({ atoms }) => printRules(atoms).length),
      );
    return { css: buildThemes(keepTokens(set, css, uses)) + css, costs };
  }

  #wholeOf(set: TokenSet): { cells: Cell[]; themes: string } {
    if (this.#whole?.set !== set) this.#whole = { set, cells: cellsOf(set, tableFor(set)), themes: buildThemes(set) };
    return this.#whole;
  }

  #rules(set: TokenSet, looks: Looks, cells: readonly Cell[], needs: Needs, trim: (rules: Rules) => Rules): Rules {
    const written = this.#writeCells(set, cells);
    // A plain atom's selector has no class but its own.
    const trimCell = (rules: Rules, index: number): Rules => (cells[index]!.row.css ? trim(rules) : rules);
    const sections = [
      ...looks.recipes.map(({ rules }) => trim(rules)),
      ...childRuleSections(set, needs).map((section) =>
        trim('look' in section ? readingStandIns(run(section.look), set) : run(section)),
      ),
      ...written.map(({ atoms }, index) => trimCell(atoms, index)),
      ...written.map(({ companions }, index) => trimCell(companions, index)),
      run(() => defineKeyframes(cells)),
      addedClassesRule(addedClasses(set, looks)),
    ];
    return sections.flatMap((rules) => looks.withFocusRing(rules));
  }
}

export function inLayer(css: string): string {
  return `@layer sheer{\n${css}}\n`;
}
