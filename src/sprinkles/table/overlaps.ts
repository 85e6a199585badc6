// Which properties set the same thing, as worked out from the `longhands` and `physical` of their rows.
import { properties } from './properties.js';
import type { Property } from './property.js';

const table: Readonly<Record<string, Property>> = properties;

/** The physical longhands that a property sets, or in one writing direction may set. */
export function longhandsOf(name: string): readonly string[] {
  const { longhands, physical } = table[name] ?? {};
  return longhands ?? (physical ? [physical.ltr, physical.rtl] : [name]);
}

function isWithin(inner: string, outer: string): boolean {
  return longhandsOf(inner).every((longhand) => longhandsOf(outer).includes(longhand));
}

/** The properties that set all that this one does, and more. The widest comes first. */
export function shorthandsOf(name: string): string[] {
  return Object.keys(table).filter((other) => other !== name && table[other]?.longhands && isWithin(name, other));
}

/** Properties compete in a merge only within a family, which is named for its widest shorthand. */
export function familyOf(name: string): string {
  return shorthandsOf(name)[0] ?? name;
}

/** Whether a logical property is this one in some writing direction. */
export function hasLogicalTwin(name: string): boolean {
  return Object.values(table).some(({ physical }) => physical?.ltr === name);
}
