// vanilla-extract runs this file at build time and ships only its results, so the browser gets the
// names from the table and none of its values.
import { componentProperties } from './component-properties.js';
import { properties } from './properties.js';
import type { Property } from './property.js';

const rows: [string, Property][] = Object.entries(properties);
const families = [...new Set(rows.map(([, { sides }]) => sides?.split(' ')[0]))];

/** Each style prop. One with `sides` has a letter for its family and then those sides. */
export const styleProps: Readonly<Record<string, string>> = Object.fromEntries(
  rows.map(([name, { sides }]) => [
    name,
    sides?.replace(/(\w+) /, (_, family: string) => families.indexOf(family).toString(36)) ?? '',
  ]),
);

/** The other properties, but for `gap2` and the like. */
export const componentProps: readonly string[] = Object.keys(componentProperties).filter((name) => !/\d/.test(name));
