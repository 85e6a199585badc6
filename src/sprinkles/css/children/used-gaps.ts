/*
 * Whether a child has a gap at all. `--sh-gap-used` is its entry if it is in the flow and so is some child before it,
 * and is otherwise invalid.
 *
 * Only a selector can look at a sibling, and a selector cannot test a query. So there is a rule for each combination of
 * a breakpoint with another query, and each spells out which siblings are in the flow there.
 */
import type { TokenSet } from '../../../tokens/scales.js';
import { conditions, type ConditionRow } from '../../table/conditions.js';
import { outOfFlow } from '../../table/out-of-flow.js';
import type { Needs } from '../needs.js';
import { queryFor, scopedStyle } from '../scope.js';
import { flowClassesOf } from './flow-classes.js';
import { childOf, isInFlow, mayBeInFlow } from './in-flow.js';
import { ownGapOf } from './own-gap.js';

/**
 * A rule for each range between two breakpoints, and after it rules that decide again for a container's width and for
 * print. Those for a container require one of Sheer's containers above, so that on other pages a browser rules them out
 * at once.
 */
export function usedGapSections(set: TokenSet, needs: Needs, parents: readonly string[]): (() => void)[] {
  const classes = flowClassesOf(needs);
  const hasStates = classes.some(({ condition }) => condition.kind === 'state');
  const ownGap = ownGapOf(set, parents, hasStates ? classes : []);

  const further = needs
    .conditionsOf(...Object.keys(outOfFlow.styles))
    .filter((row) => row.name !== 'base' && classes.some(({ condition }) => condition === row));
  const inUse = (kind: ConditionRow['kind']): ConditionRow[] => further.filter((row) => row.kind === kind);
  const breakpoints: ConditionRow[] = [conditions[0], ...inUse('breakpoint')];
  const containers = inUse('container');

  const children = parents.map((parent) => `${parent}>*`).join(',');
  const anyChild = parents.length > 1 ? `:is(${children})` : childOf(parents[0]!);
  const inContainer = `.sh-containerType-inline-size :where(${children})`;

  const byWidth = breakpoints.flatMap((breakpoint, index) => {
    const [from, until] = [breakpoint, breakpoints[index + 1]].map((bound) => bound && queryFor(set, bound)['@media']);
    const range = [from, until && `(not ${until})`].filter(Boolean).join(' and ');

    const section = (queries: ConditionRow[]) => (): void => {
      const holding = [...breakpoints.slice(0, index + 1), ...queries, ...inUse('state')];
      const deciding = classes.filter(({ condition }) => holding.includes(condition));
      // A browser tests the child first, which spares each of a long run of hidden ones a search of all before it.
      const spaced = `:where(${isInFlow(deciding)}~${mayBeInFlow(deciding)})`;
      const last = queries.at(-1);
      const isContainer = last?.kind === 'container';
      const scope = { ...last, media: [last?.media, range].filter(Boolean).join(' and ') };
      const write = (selector: string, gap: string): void =>
        scopedStyle(set, scope, selector, { vars: { '--sh-gap-used': gap } });
      if (last) write(isContainer ? inContainer : children, 'initial');
      write((isContainer ? inContainer : anyChild) + spaced, ownGap.value);
    };
    return [
      section([]),
      ...containers.map((_, at) => section(containers.slice(0, at + 1))),
      ...inUse('print').map((query) => section([query])),
    ];
  });
  return [...ownGap.sections, ...byWidth];
}
