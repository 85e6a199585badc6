// Development only: warns of a style prop that was forwarded to a non-Sheer component. See shared-names.ts.
import { defaultTokens } from '../../tokens/defaults.js';
import { byCondition } from '../class-names.js';
import { conditions } from '../table/conditions.js';
import { properties } from '../table/properties.js';
import type { Property } from '../table/property.js';
import type { AnyProps } from '../types.js';
import { withProjectNames } from './project-tokens.js';
import { quote, warnOnce } from './warn.js';

const limit = 1000;
/** This runs on every render, and looking up a project's names is slow. */
const checked = new Set<string>();

/** Calls back if the name is Sheer's. A CSS keyword or a number, as in `resize="none"`, may well be meant for the component. */
function ifOurs(row: Property, name: string, callback: () => void): void {
  if (name === 'none' || !Number.isNaN(Number(name))) return;
  if (Object.hasOwn({ ...row.named, ...(row.scale && defaultTokens[row.scale]) }, name)) callback();
  else withProjectNames(row, name, (names) => names.includes(name) && callback());
}

/** `props` are those that `component` gives to its `as`. */
export function checkForwarded(component: string, props: AnyProps): void {
  for (const [prop, given] of Object.entries(props)) {
    const row = (properties as Record<string, Property | undefined>)[prop];
    if (!row?.shared) continue;
    const entries = Object.entries(byCondition(given));
    const [, value] = entries[0] ?? [];
    if (typeof value !== 'string' || !entries.every(([key]) => conditions.some(({ name }) => name === key))) continue;

    const fix =
      value === given
        ? `For the style, write ${prop}={{ base: ${quote(value)} }}. If it is that component's own prop, put it on the element in "render".`
        : 'For a style under these conditions, use "asChild" or "render".';
    const message = `${component} passed ${prop} ${quote(value)} to the component in "as", as a plain prop. ${fix}`;
    if (checked.size < limit && checked.size < checked.add(message).size) ifOurs(row, value, () => warnOnce(message));
  }
}
