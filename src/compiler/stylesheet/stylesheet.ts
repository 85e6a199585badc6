// Puts the stylesheet together. Every rule after the tokens has the specificity of one class at most, so the order here
// decides which wins.
import { cellsOf, defineKeyframes, type Cell } from '../../sprinkles/css/atoms.js';
import { childRuleSections } from '../../sprinkles/css/children/child-rules.js';
import { needsOf, type Needs } from '../../sprinkles/css/needs.js';
import { tableFor } from '../../sprinkles/css/project-table.js';
import type { Uses } from '../../sprinkles/css/uses.js';
import { fromSourceClass } from '../../sprinkles/development/written-rules.js';
import { packagedConditions } from '../../sprinkles/table/conditions.js';
import type { TokenSet } from '../../tokens/scales.js';
import { defineModes } from '../../tokens/mode-rules.js';
import { themeRules } from '../../tokens/theme-rules.js';
import { addedClasses, addedClassesRule } from './added-classes.js';
import { createCellWriter } from './atom-rules.js';
import { costsOf, type Cost } from './costs.js';
import { run } from './extract.js';
import { keepTokens } from './keep-tokens.js';
import { readingStandIns, type Looks } from './looks.js';
import { Mentions } from './mentions.js';
import { possibleClasses, recipesInUse } from './possible-classes.js';
import { withBuiltIn, withConditionTexts, type ProjectCondition } from './project-conditions.js';
import { pruneSelectors } from './prune-selectors.js';
import { parseVariant } from './recipe.js';
import { printCompactly, printRules, type Rules } from './rules.js';
import { sheetOf, type Sheet } from './sheet.js';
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
  sheet: Sheet;
  /** It is computed only when it is called. */
  costs: () => Cost[];
}

/**
 * The rule that ends a stylesheet made from an app's source, by which development knows to look for missing
 * rules. It also names the variants in use that have no look of their own, so that they do not seem missing.
 */
function lastRule({ names }: Mentions, classes: Iterable<string>): Rules {
  const plain = [...classes].filter((name) => parseVariant(name) && !names.has(`.${name}`));
  return [
    { selectors: [...plain.toSorted(), fromSourceClass].map((name) => `.${name}`), declarations: [['--sh', '1']] },
  ];
}

function* themeTexts(set: TokenSet): Generator<string> {
  yield printRules(run(defineModes));
  for (const [selector, vars] of themeRules(set)) {
    const declarations = Object.entries(vars);
    if (declarations.length) yield printRules([{ selectors: [selector], declarations }]);
  }
}

/** The modes' switches, and the tokens' variables. */
export const themesSheet = (set: TokenSet): Sheet => sheetOf(themeTexts(set));

/** Writes stylesheets, and keeps from each what the next is likely to have too. */
export class StylesheetWriter {
  readonly #writeCells = createCellWriter();
  #whole: { set: TokenSet; cells: Cell[]; themes: Sheet } | undefined;

  /** A rule for every token of every prop, under the packaged conditions. */
  whole(set: TokenSet, looks: Looks): Sheet {
    const { cells, themes } = this.#wholeOf(set);
    const needs = needsOf(cells, packagedConditions, () => true);
    const sections = this.#sections(set, looks, cells, needs, (rules) => rules);
    return [...themes, ...sheetOf(printCompactly(sections))];
  }

  forApp({ set, looks, conditions: own, uses, prune }: AppRequest): AppStylesheet {
    const conditions = withBuiltIn(own);
    const wanted = new WantedClasses(set, conditions);
    const recipes = prune ? recipesInUse(looks.recipes, uses) : looks.recipes;
    wanted.addUses({
      ...uses,
      classes: new Set([...uses.classes, ...recipes.flatMap(({ ownClasses }) => ownClasses)]),
    });
    if (!prune) wanted.addCells(this.#wholeOf(set).cells);
    const cells = wanted.cells();

    const onElement = conditions.filter(({ pseudoElement }) => !pseudoElement);
    const needs = needsOf(cells, onElement, (name) => recipes.some(({ exports }) => exports.includes(name)));
    const possible = possibleClasses(cells, looks.recipes, recipes, uses);
    const sections = this.#sections(set, { ...looks, recipes }, cells, needs, (some) =>
      prune ? pruneSelectors(some, possible) : some,
    );
    const inUse = new Set([...uses.classes, ...addedClasses(set, looks).filter((name) => possible.has(name))]);
    const mentions = new Mentions();
    function* texts(): Generator<string> {
      for (const rules of sections) yield mentions.print(withConditionTexts(rules, conditions));
      yield mentions.printKeyframes((name) => !prune || uses.classes.has(name));
      yield printRules(lastRule(mentions, inUse));
    }
    const body = sheetOf(texts());
    if (!prune) return { sheet: [...this.#wholeOf(set).themes, ...body], costs: () => [] };

    const costs = (): Cost[] =>
      costsOf(
        wanted.requests,
        cells,
        this.#writeCells(set, cells).map(({ atoms }) => printRules(atoms()).length),
      );
    return { sheet: [...themesSheet(keepTokens(set, mentions.names, uses)), ...body], costs };
  }

  #wholeOf(set: TokenSet): { cells: Cell[]; themes: Sheet } {
    if (this.#whole?.set !== set) this.#whole = { set, cells: cellsOf(set, tableFor(set)), themes: themesSheet(set) };
    return this.#whole;
  }

  /** One at a time, so that each can be printed and dropped. */
  *#sections(
    set: TokenSet,
    looks: Looks,
    cells: readonly Cell[],
    needs: Needs,
    trim: (rules: Rules) => Rules,
  ): Generator<Rules> {
    const written = this.#writeCells(set, cells);
    // A plain atom's selector has no class but its own.
    const trimCell = (rules: Rules, index: number): Rules => (cells[index]!.row.css ? trim(rules) : rules);
    const ringed = (rules: Rules): Rules => looks.withFocusRing(rules);
    for (const { rules } of looks.recipes) yield ringed(trim(rules));
    for (const section of childRuleSections(set, needs))
      yield ringed(trim('look' in section ? readingStandIns(run(section.look), set) : run(section)));
    for (const [index, { atoms }] of written.entries()) yield ringed(trimCell(atoms(), index));
    for (const [index, { companions }] of written.entries()) yield ringed(trimCell(companions(), index));
    yield ringed(run(() => defineKeyframes(cells)));
    yield addedClassesRule(addedClasses(set, looks));
  }
}
