// Handles computed keys, as in `{ [side]: size }`. Such a key counts as a prop only if the app has the strings to build
// its name.
import { anyKey, PropUses, builtKey, takesList } from './prop-uses.js';
import { memoize } from '../../support/memoize.js';

/**
 * Whether a name can be put together from these strings, as `paddingTop` from `padding` and `Top`.
 * With `isBuilt`, where it is plain that the key is made of parts, `top` will do too.
 */
export function canAssemble(name: string, has: (part: string) => boolean, isBuilt: boolean): boolean {
  const parts = name.split(/(?=[A-Z])/);
  const hasPart = (part: string): boolean => has(part) || (isBuilt && has(part[0]!.toLowerCase() + part.slice(1)));
  const from = (start: number): boolean =>
    start === parts.length ||
    parts.some((_, end) => end >= start && hasPart(parts.slice(start, end + 1).join('')) && from(end + 1));
  return from(0);
}

/** Repeats each use under an unknown key for every prop whose name the app's strings can build. */
export function addUnknownKeyUses(
  propUses: PropUses,
  watched: ReadonlySet<string>,
  hasString: (text: string) => boolean,
): void {
  const has = memoize(hasString);
  const list = propUses.list();
  for (const key of [anyKey, builtKey]) {
    const open = list.filter(({ propUse }) => propUse.prop === key);
    for (const prop of open.length ? watched : []) {
      if (!canAssemble(prop, has, key === builtKey)) continue;
      for (const { propUse, places } of open)
        if (propUse.index === undefined || takesList(prop)) propUses.add({ ...propUse, prop }, places);
    }
  }
}
