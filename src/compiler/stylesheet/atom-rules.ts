// The CSS of cells. Each has a file scope of its own: within one, vanilla-extract would sort rules by token and move queries last.
import {
  declare,
  defineBracketAtom,
  defineCompanions,
  defineTokenAtoms,
  inEachScope,
  type Cell,
} from '../../sprinkles/css/atoms.js';
import { encodeName } from '../../tokens/names.js';
import { scales, type TokenSet } from '../../tokens/scales.js';
import { run } from './extract.js';
import { mapStyleRules, styleRulesIn, type Rules, type StyleRule } from './rules.js';

const [sampleToken, sampleValue] = ['SampleToken', 'sample-value'];

function copyOf({ selectors, declarations }: StyleRule, token: string, value: string): StyleRule {
  const fill = (text: string): string => text.replaceAll(sampleToken, encodeName(token)).split(sampleValue).join(value);
  return { selectors: selectors.map(fill), declarations: declarations.map(([name, text]) => [name, fill(text)]) };
}

/**
 * vanilla-extract takes long over a thousand classes, and most differ only in their name and value.
 * So it writes one, and the others of that shape are copied from it.
 */
function tokenRules(set: TokenSet, cell: Cell): Rules {
  const written = (values: Iterable<[string, string]>): Rules =>
    run(() => defineTokenAtoms(set, { ...cell, values: new Map(values) }));
  if (cell.values.size < 3) return cell.values.size ? written(cell.values) : [];
  const sample = written([[sampleToken, sampleValue]]);
  if (styleRulesIn(sample).length !== 1) return written(cell.values);

  const shape = JSON.stringify(declare(cell, set.tokens, sampleValue, sampleToken));
  const hasShape = (token: string, value: string): boolean =>
    !cell.row.css || JSON.stringify(declare(cell, set.tokens, value, token)) === shape.split(sampleValue).join(value);
  const alike: [string, string][] = [];
  const others: [string, string][] = [];
  for (const [token, value] of cell.values) (hasShape(token, value) ? alike : others).push([token, value]);
  const copies = mapStyleRules(sample, (rule) => alike.map(([token, value]) => copyOf(rule, token, value)));
  return [...copies, ...(others.length ? written(others) : [])];
}

export interface CellRules {
  atoms: () => Rules;
  /** The rules that must come after every atom, or have less specificity than any. */
  companions: () => Rules;
}

function rulesOf(set: TokenSet, cell: Cell): CellRules {
  const hasCompanions = cell.row.implies || cell.condition.implies || cell.isRestated;
  return {
    atoms: () =>
      inEachScope(cell).flatMap((scoped) => [
        ...tokenRules(set, scoped),
        ...(cell.hasBrackets ? run(() => defineBracketAtom(set, scoped)) : []),
      ]),
    companions: () => (hasCompanions ? run(() => defineCompanions(set, cell)) : []),
  };
}

function madeOnce({ atoms, companions }: CellRules): CellRules {
  const made = { atoms: atoms(), companions: companions() };
  return { atoms: () => made.atoms, companions: () => made.companions };
}

/** The most classes whose rules are kept for the next stylesheet. As data, a rule takes ten times its text. */
const mostKept = 100_000;

/** Gives the rules of cells, and makes again only those that differ from the last time. */
export function createCellWriter(): (set: TokenSet, cells: readonly Cell[]) => CellRules[] {
  let known = new Map<string, CellRules>();
  let knownFor = '';
  return (set, cells) => {
    // Atoms read tokens through their variables, so a token's value is of no concern here.
    const names = JSON.stringify([
      set.breakpoints,
      set.animations,
      scales.map((scale) => Object.keys(set.tokens[scale])),
    ]);
    const last = names === knownFor ? known : undefined;
    [known, knownFor] = [new Map(), names];
    let classes = 0;
    return cells.map((cell) => {
      if ((classes += cell.values.size) > mostKept) return rulesOf(set, cell);
      const key = JSON.stringify([
        cell.name,
        cell.condition,
        cell.hasBrackets,
        cell.isRestated,
        [...cell.values.keys()],
      ]);
      const rules = last?.get(key) ?? madeOnce(rulesOf(set, cell));
      known.set(key, rules);
      return rules;
    });
  };
}
