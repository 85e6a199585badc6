// How wide the gap before each child is. `--sh-gap-here` is its entry, and `--sh-gap-used` the same if it
// has a gap at all: if it is in the flow, and so is some child before it.
import { globalStyle } from '@vanilla-extract/css';
import type { TokenSet } from '../../../tokens/scales.js';
import { gapPositions } from '../../table/component-properties.js';
import { conditions, type ConditionRow } from '../../table/conditions.js';
import { outOfFlow } from '../../table/out-of-flow.js';
import type { Needs } from '../needs.js';
import { queryFor, scopedStyle } from '../scope.js';
import { isInFlow, takesPosition } from './in-flow.js';

/** `:nth-child(… of …)` would be shorter, but WebKit counts from the first child each time, which is quadratic. */
export function defineEntries(): void {
  for (const position of gapPositions) {
    const before = Array.from({ length: position - 1 }, () => `${takesPosition}~`).join('');
    globalStyle(`.sh-gap${position}>${position > 2 ? `:where(${before}*)` : '*'}`, {
      vars: {
        '--sh-gap-here': `var(--sh-gap-${position})`,
        ...(position === 2 && { '--sh-gap-used': 'initial', '--sh-gap-even': '0px' }),
      },
    });
  }
}

/** The parent as a container, or inside one. The container's class stands outside `:where`, where a browser rules it out first. */
function belowContainer(parent: string): string[] {
  return ['', ' '].map((combinator) => `.sh-containerType-inline-size${combinator}:where(${parent})`);
}

/**
 * A child may be in the flow at some widths alone, so there is a rule for each range between two breakpoints.
 * Each is followed by rules that decide again for a container's width. They ask for a container of Sheer's
 * above, so that on other pages a browser rules them out at once.
 */
export function usedGapSections(set: TokenSet, needs: Needs, parents: readonly string[]): (() => void)[] {
  const inUse = needs.conditionsOf(...Object.keys(outOfFlow.styles));
  const kept: ConditionRow[] = [conditions[0], ...inUse.filter(({ name }) => name !== 'base')];
  const breakpoints: ConditionRow[] = kept.filter(({ kind }) => kind === 'breakpoint');
  const containers: ConditionRow[] = kept.filter(({ kind }) => kind === 'container');

  return breakpoints.flatMap((breakpoint, index) => {
    const [from, until] = [breakpoint, breakpoints[index + 1]].map((bound) => bound && queryFor(set, bound)['@media']);
    const media = [from, until && `(not ${until})`].filter(Boolean).join(' and ');

    const section =
      (further: ConditionRow[], inContainer = false) =>
      (): void => {
        const queries = [...breakpoints.slice(0, index + 1), ...further];
        const holding = kept.filter((condition) => condition.kind === 'state' || queries.includes(condition));
        const visible = isInFlow((property) => holding.filter(({ name }) => needs.property(property, name)));
        const last = further.at(-1);
        const scope = { ...last, media: [last?.media, media].filter(Boolean).join(' and ') };
        const children = (which: string): string =>
          parents
            .flatMap((parent) => (inContainer ? belowContainer(parent) : [parent]).map((start) => `${start}>${which}`))
            .join(',');
        if (further.length) scopedStyle(set, scope, children('*'), { vars: { '--sh-gap-used': 'initial' } });
        scopedStyle(set, scope, children(`:where(${visible}~${visible})`), {
          vars: { '--sh-gap-used': 'var(--sh-gap-here)' },
        });
      };
    return [
      section([]),
      ...containers.map((_, at) => section(containers.slice(0, at + 1), true)),
      ...kept.filter(({ kind }) => kind === 'print').map((print) => section([print])),
    ];
  });
}
