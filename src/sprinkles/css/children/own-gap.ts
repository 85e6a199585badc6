// Whether a child is itself in the flow under a state. The cascade decides that in a rule or two for each condition,
// where a selector would repeat every state for every width.
import { globalStyle } from '@vanilla-extract/css';
import type { TokenSet } from '../../../tokens/scales.js';
import { scopedStyle } from '../scope.js';
import type { FlowClasses } from './flow-classes.js';
import { anyOf, stateOf } from './in-flow.js';

export interface OwnGap {
  /** The child's entry, or an invalid value while one of the classes removes the child. */
  value: string;
  sections: (() => void)[];
}

/**
 * The entry passes through a variable for each property, from `--sh-gap-here` to `--sh-gap-position` to
 * `--sh-gap-display`, and a class that removes the child stops it.
 */
export function ownGapOf(set: TokenSet, parents: readonly string[], classes: readonly FlowClasses[]): OwnGap {
  const parent = `:where(${parents.join(',')})`;
  const defaults: Record<string, string> = {};
  const sections = [() => globalStyle(parents.map((one) => `${one}>*`).join(','), { vars: defaults })];
  let value = 'var(--sh-gap-here)';
  for (const name of new Set(classes.map(({ property }) => property))) {
    const [variable, given] = [`--sh-gap-${name}`, value];
    defaults[variable] = given;
    value = `var(${variable})`;
    for (const { condition, removing, any, canRestore } of classes.filter(({ property }) => property === name)) {
      // A state is tested on the child, so only a query stands around the rule.
      const scope = condition.selector ? {} : condition;
      const write = (child: string, gap: string): void =>
        scopedStyle(set, scope, `${parent}>${child}${stateOf(condition)}`, { vars: { [variable]: gap } });
      sections.push(() => {
        if (canRestore) write(any, given);
        if (removing.length) write(anyOf(removing), 'initial');
      });
    }
  }
  return { value, sections };
}
