// A Divider stretches across its parent's direction, and along it follows the parent's alignment.
import { globalStyle } from '@vanilla-extract/css';
import { vars } from '../../../tokens/vars.js';
import type { TokenSet } from '../../../tokens/scales.js';
import { classStem } from '../../class-names.js';
import type { Needs } from '../needs.js';
import { scopedStyle } from '../scope.js';
import { directionSections } from './directions.js';

const verticalClass = '.sh-Divider_orientation-vertical';
const horizontal = `.sh-Divider:where(:not(${verticalClass}))`;

export function dividerSections(set: TokenSet, needs: Needs): (() => void)[] {
  const align = (parent: string, isRow: boolean): [selector: string, alignSelf: string][] => [
    [`:where(${parent})>${horizontal}`, isRow ? 'auto' : 'stretch'],
    [`:where(${parent})>${verticalClass}`, isRow ? 'stretch' : 'auto'],
  ];
  const defaults = (): void => {
    // Where the parent is someone else's, a line that grows tells that it is in a row.
    globalStyle(`${horizontal}:where([class*=flex-],[class*=flexGrow-])`, { alignSelf: 'auto' });
    const rows = '.sh-Flex,.sh-Inline,.sh-Grid,.sh-Columns,.sh-display-flex,.sh-display-inline-flex';
    for (const [selector, alignSelf] of [...align(rows, true), ...align('.sh-Stack', false)])
      globalStyle(selector, { alignSelf });
  };
  const directed = directionSections(needs, (parent, direction, condition) => {
    const isRow = direction.startsWith('row');
    for (const [selector, alignSelf] of align(parent, isRow)) scopedStyle(set, condition, selector, { alignSelf });
    // Between stacked columns, an upright line lies down.
    const line = vars.borderWidth.thin;
    scopedStyle(
      set,
      condition,
      `:where(.sh-Columns${parent})>${verticalClass}`,
      isRow
        ? { minHeight: '1em', borderTopWidth: 0, borderInlineStartWidth: line }
        : { alignSelf: 'stretch', minHeight: 0, borderTopWidth: line, borderInlineStartWidth: 0 },
    );
  });
  // A line with a length of its own cannot stretch.
  const sized = needs.conditionsOf('width', 'maxWidth', 'height').map((condition) => () => {
    const has = (property: string): string =>
      `:where([class*=${classStem(property, condition.prefix)}-]:not([class*=${classStem(property, condition.prefix)}-auto]))`;
    if (needs.property('width', condition.name))
      scopedStyle(set, condition, horizontal + has('width'), { alignSelf: 'auto' });
    if (needs.property('maxWidth', condition.name))
      scopedStyle(set, condition, horizontal + has('maxWidth'), { alignSelf: 'auto', width: '100%' });
    if (needs.property('height', condition.name))
      scopedStyle(set, condition, verticalClass + has('height'), { alignSelf: 'auto', minHeight: 0 });
  });
  return [defaults, ...directed, ...sized];
}
