// Build time only: the rules by which a Stack or Columns places children that it cannot reach.
import { globalStyle } from '@vanilla-extract/css';
import type { TokenSet } from '../../tokens/scales.js';
import { classStem } from '../class-names.js';
import { gapPositions } from '../table/component-properties.js';
import { conditionsIn } from '../table/conditions.js';
import { properties } from '../table/properties.js';
import type { Declarations } from '../table/property.js';
import type { KeepAtom } from './atoms.js';
import { inFlow } from './in-flow.js';
import { scopedStyle } from './scope.js';

/**
 * The children from a rendered position on, in a parent whose gaps change there. `:nth-child(… of …)`
 * would be shorter, but WebKit counts from the first child each time, which is quadratic. The rarest
 * class of the parent stands outside `:where`, where a browser rules it out first.
 */
function childrenFrom(position: number, parentClass?: string): string {
  const parent = parentClass ? `.${parentClass}:where(.sh-gap${position})` : `.sh-gap${position}`;
  return `${parent}>:where(${Array.from({ length: position }, () => inFlow).join('~')})`;
}

const gap = 'var(--sh-gap-here)';

// Every margin that a direction does not use is cleared, since another may have held at a lower width.
const margins: Record<(typeof properties.flexDirection.keywords)[number], Declarations> = {
  row: { marginBlock: 0, marginInline: `${gap} 0`, vars: { '--sh-gap-above': '0px', '--sh-gap-start': gap } },
  column: { marginBlock: `${gap} 0`, marginInline: 0, vars: { '--sh-gap-above': gap, '--sh-gap-start': '0px' } },
  'row-reverse': {
    marginBlock: 0,
    marginInline: `0 ${gap}`,
    vars: { '--sh-gap-above': '0px', '--sh-gap-start': '0px' },
  },
  'column-reverse': {
    marginBlock: `0 ${gap}`,
    marginInline: 0,
    vars: { '--sh-gap-above': '0px', '--sh-gap-start': '0px' },
  },
};

/** The sections of the stylesheet that stand between the recipes and the atoms. */
export function childRuleSections(set: TokenSet, keep: KeepAtom): (() => void)[] {
  const positions = (): void => {
    for (const position of gapPositions) {
      const vars = { '--sh-gap-here': `var(--sh-gap-${position})` };
      // With no direction, a Stack is a column and Columns is a row.
      globalStyle(
        childrenFrom(position),
        position > 2 ? { vars } : { marginBlockStart: gap, vars: { ...vars, '--sh-gap-above': gap } },
      );
    }
    globalStyle(childrenFrom(2, 'sh-Columns'), margins.row);
  };

  const directions = conditionsIn(properties.flexDirection.when).map((condition) => () => {
    for (const direction of properties.flexDirection.keywords.filter((name) =>
      keep('flexDirection', condition.name, name),
    )) {
      const parent = `${classStem('flexDirection', condition.prefix)}-${direction}`;
      const stacked = direction.startsWith('column');
      // A Stack starts as a column, and clearing margins there would only cost a Container its own.
      const only = condition.name === 'base' && direction === 'column' ? ':where(.sh-Columns)' : '';
      scopedStyle(set, condition, childrenFrom(2, parent + only), margins[direction]);
      scopedStyle(set, condition, `.sh-Columns:where(.${parent})>*`, {
        flexBasis: stacked ? 'auto' : 'var(--sh-share)',
        alignSelf: stacked ? 'stretch' : 'auto',
      });
    }
  });
  return keep('gap2', 'base', 'none') ? [positions, ...directions] : [];
}
