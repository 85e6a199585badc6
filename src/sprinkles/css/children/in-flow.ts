// The table's rule for what is out of the flow, as selectors.
import { classStem } from '../../class-names.js';
import type { ConditionRow } from '../../table/conditions.js';
import { outOfFlow } from '../../table/out-of-flow.js';

const { placelessTags, tags, attributes, styles, components } = outOfFlow;

const anyOf = (selectors: string[]): string =>
  selectors.length > 1 ? `:is(${selectors.join(',')})` : selectors.join('');

function liftingClasses(property: string, prefix: string): string {
  return anyOf(styles[property]!.map((value) => `.${classStem(property, prefix)}-${value}`));
}

function stateOf({ selector, or }: ConditionRow): string {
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

const byPlainProp = Object.keys(styles).map(
  (property) => `${liftingClasses(property, '')}:not([class*=_${property}-])`,
);

/** A child that takes a position in a spacing array. One that is in the flow only under some conditions does. */
export const takesPosition = `:not(${[...byMarkup, ...byPlainProp].join(',')})`;

/**
 * A child that is in the flow where just these conditions hold, or for a state may hold. For each property, `holding` gives them
 * from the weakest to the strongest.
 */
export function isInFlow(holding: (property: string) => readonly ConditionRow[]): string {
  const byProp = Object.keys(styles).flatMap((property) =>
    // Each condition has the last word wherever the child has a class for it.
    holding(property).reduce<string[]>((weaker, condition) => {
      const overruled = `[class*=${classStem(property, condition.prefix)}-]${stateOf(condition)}`;
      const lifted = liftingClasses(property, condition.prefix) + stateOf(condition);
      return weaker.length ? [`${anyOf(weaker)}:not(${overruled})`, lifted] : [lifted];
    }, []),
  );
  return `:not(${[...byMarkup, ...byProp].join(',')})`;
}
