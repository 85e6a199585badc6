/*
 * A package that does not depend on Sheer may still hold props that an app passes on. Such packages are large, and
 * mostly mean something else by `width` or `color`. So they are not parsed, and are only searched for the names of
 * props and tokens.
 */
import { likelyConditions } from '../../../sprinkles/css/uses.js';
import { properties } from '../../../sprinkles/table/properties.js';
import type { Property } from '../../../sprinkles/table/property.js';
import { addInAnyForm, PropUses } from './prop-uses.js';
import { objectsUnderKeys, pairsInText } from './text-keys.js';

export interface PackageText {
  /** Props beside a token's name, which were plainly written for Sheer. */
  plain: PropUses;
  /** Props with any other string or number right after them. */
  pairs: PropUses;
  /** Props with some other value. */
  openProps: Set<string>;
  strings(): ReadonlySet<string>;
}

const keyPattern =
  /(?<![\w$-])([a-zA-Z]{3,})["']?\s*(?::|=(?![=>]))\s*(?:(["'`])([^"'`\n$]{0,200})\2\s*(?![\s+])|(-?[\d.]+))?/g;

const stringPattern = /(?<=(["'`]))(?:-?\p{L}[\p{L}\p{N}._/-]{0,60}|\[[\d(a-z][^"'`\n=]*\])(?=\1)/gu;

/** Whether a value is unlike anything in ordinary CSS. A prop with no row is a component's own, such as `tone`. */
function isName(prop: string, value: string): boolean {
  const row = (properties as Record<string, Property>)[prop];
  const isCss = row !== undefined && (!row.scale || !!row.keywords?.includes(value));
  return !isCss && /^-?[a-z]/i.test(value) && !/^(none|normal|bold)$/.test(value);
}

/** With `isDistant`, for a package that only other packages import, just the props beside a token's name count. */
export function readPackageText(text: string, watched: ReadonlySet<string>, isDistant: boolean): PackageText {
  let strings: Set<string> | undefined;
  const found: PackageText = {
    plain: new PropUses(),
    pairs: new PropUses(),
    openProps: new Set(),
    strings: () => (strings ??= new Set(isDistant ? [] : text.match(stringPattern))),
  };
  const counts = (prop: string): boolean => watched.has(prop) && prop !== 'name' && prop !== 'tokens';
  for (const [, prop = '', , string, number] of text.matchAll(keyPattern)) {
    if (!counts(prop)) continue;
    const value = string ?? (number === undefined ? undefined : Number(number));
    if (string !== undefined && isName(prop, string)) found.plain.add({ prop, value: string });
    else if (isDistant) continue;
    else if (value === undefined) found.openProps.add(prop);
    else found.pairs.add({ prop, value });
  }
  for (const [prop, object] of objectsUnderKeys(text))
    for (const [condition, value] of counts(prop) ? pairsInText(object) : [])
      if (isName(prop, value)) found.plain.add({ prop, condition, value });
  return found;
}

/**
 * Adds the less certain uses in one package's files. A prop with no literal value beside it may have any string in the
 * package.
 */
export function addPackageUses(propUses: PropUses, name: string, texts: readonly PackageText[]): void {
  for (const { pairs } of texts) propUses.include(pairs);
  const props = new Set(texts.flatMap(({ openProps }) => [...openProps]));
  if (!props.size) return;
  const strings = new Set(texts.flatMap((text) => [...text.strings()]));
  const mayBeBracketed = [...strings].some((string) => /^\[(\d.*[a-z%]|.*\(.*)/.test(string));
  const pattern = { id: name, fits: (value: string) => strings.has(value), mayBeBracketed };
  const place = { package: name };
  for (const prop of props) addInAnyForm(propUses, { prop, place }, likelyConditions, pattern);
}
