import { mergeLooks } from '../sprinkles/merge-looks.js';
import { resolveStyles } from '../sprinkles/resolve.js';
import { createSplitter, type Splitter } from '../sprinkles/splitter.js';
import type { AnyProps, Look } from '../sprinkles/types.js';
import { checkVariant } from '../sprinkles/development/check-rule.js';
import { warnWrongValue } from '../sprinkles/development/warn.js';
import type { Definition } from './definition.js';

/** A splitter for a component's look: its recipe and what its own props mean, and over those its style props. */
export function createLookSplitter(definition: Definition): Splitter {
  const { name, as, recipe, styleKeys = [], flagKeys, styles, ownKeys = [] } = definition;
  const { base = '', variants = {} } = (typeof recipe === 'function' ? recipe.classNames : recipe) ?? {};

  function compute(props: AnyProps): Look {
    const own: AnyProps = {};
    const chosen: AnyProps = {};
    const given: AnyProps = {};
    let classes = base;
    for (const key in props) {
      const value = props[key] as string;
      const options = variants[key];
      (options || styleKeys.includes(key) ? own : given)[key] = value;
      if (!options) continue;
      if (typeof value !== 'object' && Object.hasOwn(options, value)) classes += ` ${options[(chosen[key] = value)]}`;
      else if (process.env.NODE_ENV !== 'production' && value) warnWrongValue(name, key, value, Object.keys(options));
      if (process.env.NODE_ENV !== 'production' && key in chosen) checkVariant(name, key, value, options[value]!);
    }
    if (typeof recipe === 'function') classes = recipe(chosen as never);

    const { className = '', ...derived } = styles?.(own, given) ?? {};
    const look = resolveStyles(derived, name, own);
    const weak = { className: `${classes} ${className} ${look.className}`, style: look.style };
    return mergeLooks(weak, resolveStyles(given, name));
  }

  return createSplitter(compute, {
    lookProps: [...Object.keys(variants), ...styleKeys],
    flagProps: flagKeys,
    ownProps: ['as', 'asChild', 'render', ...ownKeys],
    defaultAs: as,
  });
}
