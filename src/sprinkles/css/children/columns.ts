// What the children of Columns do in a row, and when it stacks.
import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import type { TokenSet } from '../../../tokens/scales.js';
import { classStem } from '../../class-names.js';
import type { Needs } from '../needs.js';
import { scopedStyle } from '../scope.js';
import { directionSections } from './directions.js';

const ownSize = { '--sh-own-basis': 'auto', '--sh-own-grow': '0', '--sh-own-shrink': '1' };
const share = Object.fromEntries(Object.keys(ownSize).map((name) => [name, 'initial']));

/** A child with a width keeps it, and takes no share of the row. `auto` and `full` mean that it does take its share. */
function widthSections(set: TokenSet, needs: Needs): (() => void)[] {
  return needs.conditionsOf('width').map((condition) => () => {
    const stem = classStem('width', condition.prefix);
    // A state is the child's, and not the parent's.
    const { selector, ...scope } = condition;
    const state = selector ? `:where(${selector})` : '';
    scopedStyle(set, scope, `.sh-Columns>:where([class*=${stem}-])${state}`, { vars: ownSize });
    scopedStyle(set, scope, `:where(.sh-Columns)>:is(.${stem}-auto,.${stem}-full)${state}`, { vars: share });
  });
}

const stacked: GlobalStyleRule = {
  vars: { '--sh-stacked-basis': 'auto', '--sh-stacked-grow': '0', '--sh-stacked-width': 'none' },
  alignSelf: 'stretch',
};
const inRow: GlobalStyleRule = {
  vars: Object.fromEntries(Object.keys(stacked.vars!).map((name) => [name, 'initial'])),
  alignSelf: 'auto',
};

export function columnsSections(set: TokenSet, needs: Needs): (() => void)[] {
  const defaults = (): void => globalStyle('.sh-Columns>*', { vars: { ...share, ...inRow.vars } });
  const directed = directionSections(needs, (parent, direction, condition) =>
    scopedStyle(set, condition, `.sh-Columns:where(${parent})>*`, direction.startsWith('column') ? stacked : inRow),
  );
  return [defaults, ...widthSections(set, needs), ...directed];
}
