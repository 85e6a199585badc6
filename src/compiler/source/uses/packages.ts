/*
 * A package that does not depend on Sheer may still hold props that an app passes on. Such packages are large, and
 * mostly mean something else by `width` or `color`. So they are not parsed, and count only for the names that they spell.
 */
import { likelyConditions } from '../../../sprinkles/css/uses.js';
import { properties } from '../../../sprinkles/table/properties.js';
import type { Property } from '../../../sprinkles/table/property.js';
import { askInAnyForm, Asks } from './asks.js';

export interface PackageText {
  /** Props with a string or a number right after them. */
  pairs: Asks;
  /** Props with some other value. */
  openProps: Set<string>;
  strings: Set<string>;
}

const keyPattern =
  /(?<![\w$-])([a-zA-Z]{3,})["']?\s*(?::|=(?![=>]))\s*(?:(["'`])([^"'`\n$]{0,200})\2\s*(?![\s+])|(-?[\d.]+))?/g;

/** Whether a value is unlike anything in ordinary CSS, and so was written for Sheer. */
function isTelling(prop: string, value: string): boolean {
  const row = (properties as Record<string, Property>)[prop];
  return !!row?.scale && /^[a-z]/i.test(value) && !/^(none|normal|bold)$/.test(value) && !row.keywords?.includes(value);
}

/** With `isDistant`, for a package that only other packages import, just the pairs that name a token count. */
export function readPackageText(text: string, watched: ReadonlySet<string>, isDistant: boolean): PackageText {
  const found: PackageText = { pairs: new Asks(), openProps: new Set(), strings: new Set() };
  for (const [, prop = '', , string, number] of text.matchAll(keyPattern)) {
    if (!watched.has(prop) || prop === 'name' || prop === 'tokens') continue;
    const value = string ?? (number === undefined ? undefined : Number(number));
    if (isDistant && !isTelling(prop, string ?? '')) continue;
    if (value === undefined) found.openProps.add(prop);
    else found.pairs.add({ prop, value });
  }
  if (!isDistant)
    for (const [, , string = ''] of text.matchAll(/(["'`])(-?\p{L}[\p{L}\p{N}._/-]{0,60}|\[[\d(a-z][^"'`\n=]*\])\1/gu))
      found.strings.add(string);
  return found;
}

/** Adds the asks of the files of one package. A prop whose value is not beside it may have any of the package's strings. */
export function askForPackage(asks: Asks, name: string, texts: readonly PackageText[]): void {
  const props = new Set<string>();
  const strings = new Set<string>();
  for (const text of texts) {
    asks.include(text.pairs);
    for (const prop of text.openProps) props.add(prop);
    for (const string of text.strings) strings.add(string);
  }
  const mayBeBracketed = [...strings].some((string) => /^\[(\d.*[a-z%]|.*\(.*)/.test(string));
  const pattern = { id: name, fits: (value: string) => strings.has(value), mayBeBracketed };
  for (const prop of props) askInAnyForm(asks, { prop }, likelyConditions, pattern);
}
