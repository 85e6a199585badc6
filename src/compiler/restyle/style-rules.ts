// The rules of a style prop's class, moved to another selector. So a style means in the config what it means as a prop.
import { classStem } from '../../sprinkles/class-names.js';
import {
  defineCompanions,
  defineKeyframes,
  defineTokenAtoms,
  inEachScope,
  type Cell,
} from '../../sprinkles/css/atoms.js';
import { tableFor } from '../../sprinkles/css/project-table.js';
import { encodeName } from '../../tokens/names.js';
import { run } from '../stylesheet/extract.js';
import { withConditionTexts } from '../stylesheet/project-conditions.js';
import { mapSelectors, type Rules } from '../stylesheet/rules.js';
import type { Style, Vocabulary } from './read-styles.js';

/** Stands for the token of a bracketed value, which needs no variable here. No token has this name. */
const oneOff = '[one-off]';

export function rulesFor(selector: string, style: Style, { set, conditions }: Vocabulary): Rules {
  const { property: name, condition, token = oneOff, css } = style;
  const row = tableFor(set)[name]!;
  const cell: Cell = { name, row, condition, values: new Map([[token, css]]), hasBrackets: false, isRestated: false };
  const rules = [
    ...inEachScope(cell).flatMap((scoped) => run(() => defineTokenAtoms(set, scoped))),
    ...run(() => defineCompanions(set, cell)),
    ...run(() => defineKeyframes([cell])),
  ];
  const atom = `.${classStem(name, condition.prefix)}-${encodeName(token)}`;
  return mapSelectors(withConditionTexts(rules, conditions), (one) => [one.replace(atom, () => selector)]);
}
