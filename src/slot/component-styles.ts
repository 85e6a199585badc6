import { isVariantName, variantClass } from '../sprinkles/class-names.js';
import { mergeStyles } from '../sprinkles/merge-styles.js';
import { resolveStyles } from '../sprinkles/resolve.js';
import { createSplitter, type Splitter } from '../sprinkles/splitter.js';
import type { AnyProps, ResolvedStyles } from '../sprinkles/types.js';
import { checkAddedVariant, checkVariant } from '../sprinkles/development/check-rule.js';
import { warnWrongValue } from '../sprinkles/development/warn.js';
import { classNamesOf, type Definition } from './definition.js';

/**
 * Makes the function that turns a component's props into its classes. From weakest to strongest, they come from the
 * recipe, from own props such as Stack's `spacing`, and from the style props.
 */
export function createComponentSplitter(definition: Definition): Splitter {
  const { name, as, recipe, styleKeys = [], flagKeys, styles, ownKeys = [] } = definition;
  const { base, variants } = classNamesOf(definition);
  // The config may add values to a built-in component's variants. The runtime cannot see the config, so any value gets
  // a class.
  const isBuiltIn = base.startsWith('sh-');

  function compute(props: AnyProps): ResolvedStyles {
    const own: AnyProps = {};
    const chosen: AnyProps = {};
    const given: AnyProps = {};
    let classes = base;
    for (const key in props) {
      const value = props[key] as string;
      const options = variants[key];
      (options || styleKeys.includes(key) ? own : given)[key] = value;
      if (!options) continue;
      if (typeof value !== 'object' && Object.hasOwn(options, value)) {
        classes += ` ${options[(chosen[key] = value)]}`;
        if (process.env.NODE_ENV !== 'production') checkVariant(name, key, value, options[value]!);
      } else if (isBuiltIn && !options.true && isVariantName(value)) {
        classes += ` ${variantClass(base, key, value)}`;
        if (process.env.NODE_ENV !== 'production') checkAddedVariant(name, base, key, value, Object.keys(options));
      } else if (process.env.NODE_ENV !== 'production' && value) warnWrongValue(name, key, value, Object.keys(options));
    }
    if (typeof recipe === 'function') classes = recipe(chosen as never);

    const { className = '', ...derived } = styles?.(own, given) ?? {};
    const resolved = resolveStyles(derived, name, own);
    const weak = { className: `${classes} ${className} ${resolved.className}`, style: resolved.style };
    return mergeStyles(weak, resolveStyles(given, name));
  }

  return createSplitter(compute, {
    stylingProps: [...Object.keys(variants), ...styleKeys],
    flagProps: flagKeys,
    ownProps: ['as', 'asChild', 'render', ...ownKeys],
    defaultAs: as,
  });
}
