// The rule in table/out-of-flow.ts, as selectors.
import { classStem } from '../../class-names.js';
import type { ConditionRow } from '../../table/conditions.js';
import { outOfFlow } from '../../table/out-of-flow.js';
import type { FlowClasses } from './flow-classes.js';

const { placelessTags, tags, attributes, styles, components } = outOfFlow;

export const anyOf = (selectors: readonly string[]): string =>
  selectors.length > 1 ? `:is(${selectors.join(',')})` : selectors.join('');

const noneOf = (selectors: readonly string[]): string => `:not(${selectors.join(',')})`;

/**
 * Any child of a parent, to be followed by a long test. A browser reads a selector from its end, so it would run that
 * test on every descendant before it looked at the parent. The second mention has it look at the parent first.
 */
export const childOf = (parent: string): string => `${parent}>:where(${parent}>*)`;

/** What an element must match for the condition to hold. It is empty for a query. */
export function stateOf({ selector, or }: ConditionRow): string {
  return selector ? `:where(${[selector, or?.selector].filter(Boolean).join(',')})` : '';
}

// A server writes no space after the colon, and a browser writes one.
const inline = Object.entries(styles).flatMap(([property, values]) =>
  values.flatMap((value) => [`[style*="${property}:${value}"]`, `[style*="${property}: ${value}"]`]),
);

const byMarkup = [
  ...placelessTags,
  ...tags,
  ...Object.entries(attributes).map(([name, value]) => (value === true ? `[${name}]` : `[${name}=${value}]`)),
  ...components.map((name) => `.sh-${name}`),
  `[style]${anyOf(inline)}`,
];

const byPlainProp = Object.entries(styles).map(
  ([property, values]) =>
    `${anyOf(values.map((value) => `.${classStem(property)}-${value}`))}:not([class*=_${property}-])`,
);

/** A child that takes a position in a spacing array. One that is in the flow only under some conditions does. */
export const takesPosition: string = noneOf([...byMarkup, ...byPlainProp]);

/** The children that these classes take out of the flow, where all their queries hold. The strongest that a child has decides. */
function removedBy(classes: readonly FlowClasses[]): string[] {
  return Object.keys(styles).flatMap((name) => {
    let removed: string[] = [];
    for (const { condition, removing, any, canRestore } of classes.filter(({ property }) => property === name)) {
      if (canRestore && removed.length) removed = [`${anyOf(removed)}:not(${any}${stateOf(condition)})`];
      if (removing.length) removed.push(anyOf(removing) + stateOf(condition));
    }
    return removed;
  });
}

/** A child that is in the flow where the queries of these classes hold, and no others. */
export function isInFlow(classes: readonly FlowClasses[]): string {
  return noneOf([...byMarkup, ...removedBy(classes)]);
}

/** The same for the queries alone. It lets through any child that a state may put back, and is far shorter. */
export function mayBeInFlow(classes: readonly FlowClasses[]): string {
  const removed = removedBy(classes.filter(({ condition }) => condition.kind !== 'state'));
  const restoring = classes
    .filter(({ condition, canRestore }) => condition.kind === 'state' && canRestore)
    .map(({ condition }) => `[class*=${classStem('', condition.prefix)}]`);
  const forGood = removed.length && restoring.length ? [anyOf(removed) + noneOf([...new Set(restoring)])] : removed;
  return noneOf([...byMarkup, ...forGood]);
}
