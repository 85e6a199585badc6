// Every rule after the tokens weighs one class at most, so the order here decides who wins.
import { cellsOf, defineKeyframes, type Cell } from '../../sprinkles/css/atoms.js';
import { childRuleSections } from '../../sprinkles/css/children/child-rules.js';
import { needsOf, type Needs } from '../../sprinkles/css/needs.js';
import type { Uses } from '../../sprinkles/css/uses.js';
import { fromSourceClass } from '../../sprinkles/development/written-rules.js';
import { conditions as packaged } from '../../sprinkles/table/conditions.js';
import type { TokenSet } from '../../tokens/scales.js';
import { defineThemes } from '../../tokens/theme-rules.js';
import { createCellWriter } from './atom-rules.js';
import { run } from './extract.js';
import { keepTokens } from './keep-tokens.js';
import { possibleClasses, recipesInUse } from './possible-classes.js';
import { withConditionTexts, type ProjectCondition } from './project-conditions.js';
import { pruneKeyframes, pruneSelectors } from './prune-selectors.js';
import type { Recipe } from './recipe.js';
import { table, WantedClasses, type Cost } from './wanted-classes.js';

export interface AppRequest {
  set: TokenSet;
  conditions: readonly ProjectCondition[];
  uses: Uses;
  /** Without it, the uses only add to the whole stylesheet. */
  prune: boolean;
}

export interface AppStylesheet {
  css: string;
  costs: Cost[];
}

/**
 * The rule that ends a stylesheet made from an app's source, by which development knows to look for missing
 * rules. It also names the variants in use that have no look of their own, so that they do not seem missing.
 */
function lastRule(rules: string, { classes }: Uses): string {
  const plain = [...classes].filter((name) => /^sh-[A-Z]\w*_\w+-\w+$/.test(name) && !rules.includes(`.${name}`));
  return `${[...plain.toSorted(), fromSourceClass].map((name) => `.${name}`).join(',')}{--sh:1}\n`;
}

const buildThemes = (set: TokenSet): string => run(() => defineThemes(set));

/** Writes stylesheets, and keeps from each what the next is likely to have too. */
export class StylesheetWriter {
  readonly #recipes: readonly Recipe[];
  readonly #writeCells = createCellWriter();
  #whole: { set: TokenSet; cells: Cell[]; themes: string } | undefined;

  constructor(recipes: readonly Recipe[]) {
    this.#recipes = recipes;
  }

  /** A rule for every token of every prop, under the packaged conditions. */
  whole(set: TokenSet): string {
    const { cells, themes } = this.#wholeOf(set);
    return (
      themes +
      this.#rules(
        set,
        this.#recipes,
        cells,
        needsOf(cells, packaged, () => true),
        (css) => css,
      )
    );
  }

  forApp({ set, conditions: own, uses, prune }: AppRequest): AppStylesheet {
    const conditions = [...packaged, ...own];
    const wanted = new WantedClasses(set, conditions);
    wanted.addUses(uses);
    if (!prune) wanted.addCells(this.#wholeOf(set).cells);
    const cells = wanted.cells();

    const recipes = prune ? recipesInUse(this.#recipes, uses) : this.#recipes;
    const needs = needsOf(cells, conditions, (name) => recipes.some(({ exports }) => exports.includes(name)));
    const possible = possibleClasses(cells, this.#recipes, recipes, uses);
    const trim = (css: string): string => withConditionTexts(prune ? pruneSelectors(css, possible) : css, own);
    const finish = (css: string, cell?: Cell): string =>
      cell && !cell.row.css ? withConditionTexts(css, own) : trim(css);
    const all = this.#rules(set, recipes, cells, needs, finish);
    if (!prune) return { css: this.#wholeOf(set).themes + all + lastRule(all, uses), costs: [] };

    const rules = pruneKeyframes(all, (name) => uses.classes.has(name));
    return { css: buildThemes(keepTokens(set, rules, uses)) + rules + lastRule(rules, uses), costs: wanted.costs() };
  }

  #wholeOf(set: TokenSet): { cells: Cell[]; themes: string } {
    if (this.#whole?.set !== set) this.#whole = { set, cells: cellsOf(set, table), themes: buildThemes(set) };
    return this.#whole;
  }

  #rules(
    set: TokenSet,
    recipes: readonly Recipe[],
    cells: readonly Cell[],
    needs: Needs,
    finish: (css: string, cell?: Cell) => string,
  ): string {
    const written = this.#writeCells(set, cells);
    return [
      ...recipes.map(({ css }) => finish(css)),
      ...childRuleSections(set, needs).map((section) => finish(run(section))),
      ...written.map(({ atoms }, index) => finish(atoms, cells[index])),
      ...written.map(({ companions }, index) => finish(companions, cells[index])),
      run(() => defineKeyframes(cells)),
    ].join('');
  }
}

export function inLayer(css: string): string {
  return `@layer sheer{\n${css}}\n`;
}
