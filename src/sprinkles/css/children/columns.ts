// What the children of Columns do in a row, and when it stacks.
import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import type { TokenSet } from '../../../tokens/scales.js';
import { classStem } from '../../class-names.js';
import { conditionsIn } from '../../table/conditions.js';
import { properties } from '../../table/properties.js';
import type { Needs } from '../needs.js';
import { scopedStyle } from '../scope.js';
import { directionSections } from './directions.js';

const ownSize = { '--sh-own-basis': 'auto', '--sh-own-grow': '0', '--sh-own-shrink': '1' };
const share = Object.fromEntries(Object.keys(ownSize).map((name) => [name, 'initial']));

/** A child with a width keeps it, and takes no share. `auto` and `full` mean its share. */
function widthSections(set: TokenSet, needs: Needs): (() => void)[] {
  return conditionsIn(properties.width.when)
    .filter(({ name }) => needs.property('width', name))
    .map((condition) => () => {
      const stem = classStem('width', condition.prefix);
      scopedStyle(set, condition, `.sh-Columns>:where([class*=${stem}-])`, { vars: ownSize });
      scopedStyle(set, condition, `:where(.sh-Columns)>:is(.${stem}-auto,.${stem}-full)`, { vars: share });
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
