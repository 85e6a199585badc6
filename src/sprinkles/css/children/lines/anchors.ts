// The anchors from which the lines are placed.
import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import type { TokenSet } from '../../../../tokens/scales.js';
import { gapPositions } from '../../../table/component-properties.js';
import type { Needs } from '../../needs.js';
import { scopedStyle } from '../../scope.js';
import { flowClassesOf } from '../flow-classes.js';
import { anyOf, childOf, stateOf, takesPosition } from '../in-flow.js';
import { divided, withoutPseudo } from './stacks.js';

const hasAnchors = '(anchor-scope:all)';

export const withAnchors = (rule: object): GlobalStyleRule => ({ '@supports': { [hasAnchors]: rule } });

export function defineAnchors(): void {
  globalStyle(`${divided}>:where(:not(${withoutPseudo}))`, {
    '@supports': {
      [hasAnchors]: { anchorName: '--sh-child', anchorScope: '--sh-child' } as GlobalStyleRule,
      [`not ${hasAnchors}`]: { position: 'relative' },
    },
  });
  // So that the lines of an outer Stack do not find this one's.
  globalStyle(divided, withAnchors({ anchorScope: '--sh-child,--sh-ruler' }));
  globalStyle(
    `${divided}::before`,
    withAnchors({
      content: '""',
      position: 'absolute',
      alignSelf: 'center',
      padding: 'inherit',
      anchorName: '--sh-ruler',
      pointerEvents: 'none',
    }),
  );
}

/**
 * Of several anchors with one name, the last counts. So each child takes the name of every later position, and
 * the name of a position finds the nearest child before it that has a box.
 */
export function siblingAnchorSections(set: TokenSet, needs: Needs): (() => void)[] {
  const nameFor = (position: number): string => `--sh-before-${position}`;
  const named = { anchorName: 'var(--sh-names)' };
  const positions = (): void => {
    globalStyle(divided, { anchorScope: ['--sh-child,--sh-ruler', ...gapPositions.map(nameFor)].join(',') });
    globalStyle(`${divided}>*`, { vars: { '--sh-names': '--sh-child' } });
    for (const position of [1, ...gapPositions]) {
      const later = gapPositions.filter((other) => other > position).map(nameFor);
      globalStyle(`${divided}>:where(:nth-child(${position}))`, {
        vars: { '--sh-previous': nameFor(position), '--sh-names': ['--sh-child', ...later].join(',') },
      });
    }
    globalStyle(`${childOf(divided)}:where(${takesPosition})`, named);
  };
  const lifted = flowClassesOf(needs)
    .filter(({ property, condition }) => property === 'position' && condition.name !== 'base')
    .map(({ condition, removing, any }) => () => {
      const write = (child: string, rule: GlobalStyleRule): void =>
        scopedStyle(set, condition.selector ? {} : condition, `${divided}>:where(${child})${stateOf(condition)}`, rule);
      write(any, named);
      if (removing.length) write(anyOf(removing), { anchorName: 'none' });
    });
  return [positions, ...lifted];
}
