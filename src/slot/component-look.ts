import { cx } from '../sprinkles/merge-classes.js';
import { mergeLooks } from '../sprinkles/merge-looks.js';
import { resolveStyles } from '../sprinkles/resolve.js';
import { createSplitter, type Splitter } from '../sprinkles/splitter.js';
import type { AnyProps, Look } from '../sprinkles/types.js';
import { warnWrongValue } from '../sprinkles/warn.js';
import type { Definition } from './definition.js';

/** A splitter for a component's look: its recipe, then what its own props mean, then its style props. */
export function createLookSplitter({ name, recipe, styleKeys = [], styles, ownKeys = [] }: Definition): Splitter {
  const variants = recipe?.classNames.variants ?? {};

  function compute(props: AnyProps): Look {
    const own: AnyProps = {};
    const chosen: AnyProps = {};
    const given: AnyProps = {};
    for (const [key, value] of Object.entries(props)) {
      const options = variants[key];
      (options || styleKeys.includes(key) ? own : given)[key] = value;
      if (!options) continue;
      if (typeof value !== 'object' && Object.hasOwn(options, value as string)) chosen[key] = value;
      else if (process.env.NODE_ENV !== 'production' && value) warnWrongValue(name, key, value, Object.keys(options));
    }
    const { className, ...derived } = styles?.(own) ?? {};
    const look = mergeLooks(
      resolveStyles(derived, { component: name, own }),
      resolveStyles(given, { component: name }),
    );
    return { className: cx(recipe?.(chosen as never), className, look.className), style: look.style };
  }

  return createSplitter(compute, [...Object.keys(variants), ...styleKeys], ['as', 'asChild', 'render', ...ownKeys]);
}
