import { familyByProp } from './atom.js';
import { cacheOf, recall, step, type CacheNode } from './cache.js';
import { isForElement, isElementValue } from './shared-names.js';
import { isSizeAttribute } from './size-attribute.js';
import { sharedNames } from './table/index.css.js';
import type { AnyProps, ResolvedStyles } from './types.js';

/**
 * Splits a component's props in two. It returns the classes for the style props, and copies the other props into
 * `rest`.
 */
export type Splitter = (props: AnyProps, rest?: AnyProps) => ResolvedStyles;

// Cache keys that no prop value can equal, since an object value is walked and never used as a key.
const openArray = {};
const openObject = {};
const close = {};
const unusable = {};
const hole = {};

/** The deepest valid value is an array of condition objects. Nothing deeper is followed or kept. */
function stepValue(from: CacheNode<ResolvedStyles>, value: unknown, depth: number): CacheNode<ResolvedStyles> {
  if (typeof value !== 'object' || !value) return step(from, typeof value === 'function' ? unusable : value);
  if (depth > 1) return step(from, unusable);
  let node = step(from, Array.isArray(value) ? openArray : openObject);
  if (Array.isArray(value)) {
    // `for…in` would make a string of each index.
    for (let index = 0; index < value.length; index++) {
      node = index in value ? stepValue(node, value[index], depth + 1) : step(node, hole);
    }
  } else {
    for (const key in value) node = stepValue(step(node, key), (value as AnyProps)[key], depth + 1);
  }
  return step(node, close);
}

/** Every element with the same props shares one cached result, so none may mutate it. */
function freeze(resolved: ResolvedStyles): ResolvedStyles {
  Object.freeze(resolved.style);
  return resolved;
}

/** What the splitter does with a prop. One with no role is forwarded. */
type Role =
  /** It becomes classes. */
  | 'style'
  /** The component reads it, and it is not forwarded. */
  | 'consumed'
  /** It is forwarded if this function returns true, and otherwise becomes classes. */
  | typeof isForElement;

const styleRoles: ReadonlyMap<string, Role> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Array.from(familyByProp, ([key]) => [key, sharedNames.includes(key) ? isForElement : 'style']),
);

interface SplitterOptions {
  /** The props that become classes, besides the style props: variants, and own props such as `spacing`. */
  stylingProps?: readonly string[];
  /** Those of them that are booleans. Any other value under such a name may be forwarded, such as `loading="lazy"`. */
  flagProps?: readonly string[] | undefined;
  ownProps?: readonly string[];
  defaultAs?: unknown;
}

/** Makes a splitter. `compute` gets the style props and `stylingProps` alone, once for each distinct set. */
export function createSplitter(
  compute: (props: AnyProps) => ResolvedStyles,
  { stylingProps = [], flagProps = [], ownProps = [], defaultAs }: SplitterOptions = {},
): Splitter {
  const roles = new Map<string, Role>();
  for (const key of stylingProps) roles.set(key, flagProps.includes(key) ? isElementValue : 'style');
  for (const key of ownProps) roles.set(key, 'consumed');

  return function split(props, rest, picked?: AnyProps): ResolvedStyles {
    let node = cacheOf<ResolvedStyles>(roles);
    for (const key in props) {
      const value = props[key];
      if (value === undefined) continue;
      // Nearly every element has children, and `rest.children =` is far quicker than `rest[key] =`.
      if (key === 'children') {
        if (rest) rest.children = value;
        continue;
      }
      const role = roles.get(key) ?? styleRoles.get(key);
      if (role === 'consumed') continue;
      if (role === 'style' ? !isSizeAttribute(key, value) : role && !role(key, props, defaultAs)) {
        node = stepValue(step(node, key), value, 0);
        if (picked) picked[key] = value;
      } else if (rest) rest[key] = value;
    }
    // On a cache miss, a second walk collects the props for `compute`. A hit never pays for that.
    return recall(node) ?? (node.result = picked ? freeze(compute(picked)) : split(props, undefined, {}));
  };
}
