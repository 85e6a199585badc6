// vanilla-extract runs this file at build time and ships only its results, so the browser gets the
// names from the table and none of its values.
import { componentProperties } from './component-properties.js';
import { properties } from './properties.js';
import type { Property } from './property.js';

const rows: [string, Property][] = Object.entries(properties);

/** Each style prop, with its `sides` if it has any. */
export const styleProps: Readonly<Record<string, string>> = Object.fromEntries(
  rows.map(([name, { sides = '' }]) => [name, sides]),
);

/** The other properties, without the positions of `gap2` and the like, which read as `gap`. */
export const componentProps: readonly string[] = Object.keys(componentProperties).filter((name) => !/\d/.test(name));
