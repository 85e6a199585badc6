// Build time only: the table's rule for what is out of the flow, as selectors.
import { classStem } from '../class-names.js';
import { outOfFlow } from '../table/out-of-flow.js';

const { placelessTags, tags, attributes, styles, components } = outOfFlow;

const anyOf = (selectors: string[]): string => `:is(${selectors.join(',')})`;

// A server writes no space after the colon, and a browser writes one.
const inline = Object.entries(styles).flatMap(([property, values]) =>
  values.flatMap((value) => [`[style*="${property}:${value}"]`, `[style*="${property}: ${value}"]`]),
);

/** Style props that have the value under every condition. */
const byProp = Object.entries(styles).map(
  ([property, values]) =>
    `${anyOf(values.map((value) => `.${classStem(property)}-${value}`))}:not([class*=_${property}-])`,
);

const always = [
  ...placelessTags,
  ...tags,
  ...Object.entries(attributes).map(([name, value]) => (value === true ? `[${name}]` : `[${name}=${value}]`)),
  ...components.map((name) => `.sh-${name}`),
  `[style]${anyOf(inline)}`,
  ...byProp,
];

/** A child that takes a position in a spacing array. */
export const inFlow = `:not(${always.join(',')})`;
