import { familyByProp } from './atom.js';
import { cacheOf, step, type CacheNode } from './cache.js';
import { isForElement } from './shared-names.js';
import { sharedNames } from './table/index.css.js';
import type { AnyProps, Look } from './types.js';

/** Gives the look for some props, and copies the props that it has no use for into `rest`. */
export type Splitter = (props: AnyProps, rest?: AnyProps) => Look;

// Keys that no prop value can equal, since no object is ever a key itself.
const openArray = {};
const openObject = {};
const close = {};
const unusable = {};

/** The deepest valid value is an array of condition objects. Nothing deeper is followed or kept. */
function stepValue(from: CacheNode<Look>, value: unknown, depth: number): CacheNode<Look> {
  if (typeof value !== 'object' || !value) return step(from, typeof value === 'function' ? unusable : value);
  if (depth > 1) return step(from, unusable);
  let node = step(from, Array.isArray(value) ? openArray : openObject);
  for (const key in value) node = stepValue(step(node, key), (value as AnyProps)[key], depth + 1);
  return step(node, close);
}

/** Every element with the same props shares a cached look, so no one of them may change it. */
function freeze(look: Look): Look {
  Object.freeze(look.style);
  return look;
}

/** What becomes of a prop: it is part of the look, it is that unless it is the element's, or it is only kept off the element. */
type Use = 'look' | 'shared' | 'own';

/**
 * Makes a splitter for the style props and `lookProps`. `compute` gets those alone, once for each
 * distinct set. `ownProps` are neither part of the look nor passed on.
 */
export function createSplitter(
  compute: (props: AnyProps) => Look,
  lookProps: readonly string[] = [],
  ownProps: readonly string[] = [],
  defaultAs?: unknown,
): Splitter {
  const uses = new Map<string, Use>();
  for (const key of familyByProp.keys()) uses.set(key, sharedNames.includes(key) ? 'shared' : 'look');
  for (const key of lookProps) uses.set(key, 'look');
  for (const key of ownProps) uses.set(key, 'own');

  return function split(props, rest, picked?: AnyProps): Look {
    let node = cacheOf<Look>(uses);
    for (const key in props) {
      const value = props[key];
      if (value === undefined) continue;
      const use = key === 'children' ? undefined : uses.get(key);
      if (use === 'own') continue;
      // A number for `width` or `height` is the HTML attribute.
      const isAttribute = typeof value === 'number' && (key === 'width' || key === 'height');
      if (use === 'shared' ? !isForElement(key, props, defaultAs) : use && !isAttribute) {
        node = stepValue(step(node, key), value, 0);
        if (picked) picked[key] = value;
      } else if (rest) rest[key] = value;
    }
    // Only a miss pays for gathering the props, in a second walk.
    return (node.result ??= picked ? freeze(compute(picked)) : split(props, undefined, {}));
  };
}
