// What runs on each render of a styled component.
import { variantsOf } from '../slot/definition.js';
import { assignLook } from '../slot/merge-props.js';
import { tagFrom } from '../slot/target.js';
import { createSplitter } from '../sprinkles/splitter.js';
import type { AnyProps } from '../sprinkles/types.js';
import { isAttributeName, takesAttribute } from './attributes.js';
import { isObject } from './breakpoints.js';
import { resolve, type Resolved } from './resolve.js';
import { pick } from './style-layers.js';
import { choosingNamesOf, defaultAsOf, variantNamesOf, type Styling } from './styling.js';

interface PropsReader {
  /** The options and the use's style props become a `className`, and the options' other props become defaults. */
  toRootProps: (props: AnyProps) => AnyProps;
  /** The props that the options give a use, style props too. */
  fromOptions: (props: AnyProps) => AnyProps;
  /** A use's props, but for those that only choose a variant. */
  withoutVariants: (props: AnyProps) => AnyProps;
}

export function createPropsReader(styling: Styling): PropsReader {
  const { definition, levels } = styling;
  const { ownKeys = [], styleKeys = [] } = definition;
  const attributes = variantNamesOf(levels).filter(isAttributeName);
  const split = createSplitter((props) => resolve(styling, props), {
    lookProps: [...choosingNamesOf(levels), ...Object.keys(variantsOf(definition)), ...styleKeys],
    defaultAs: defaultAsOf(levels) ?? definition.as,
  }) as (props: AnyProps, rest?: AnyProps) => Resolved;

  function toRootProps(props: AnyProps): AnyProps {
    const rest: AnyProps = {};
    const resolved = split(props, rest);
    const { defaults, objects } = resolved;
    for (const name of objects) rest[name] = props[name];
    for (const name in defaults) if (rest[name] === undefined) rest[name] = defaults[name];
    // `icon={undefined}` keeps a place for an icon.
    for (const name of ownKeys) if (name in props) rest[name] ??= undefined;
    for (const name of attributes) {
      const value = props[name];
      const tag = definition.compose ? undefined : tagFrom(definition, rest);
      if (value != null && !isObject(value) && takesAttribute(name, value, tag)) rest[name] ??= value;
    }
    assignLook(rest, resolved, rest);
    return rest;
  }

  function withoutVariants(props: AnyProps): AnyProps {
    const { consumed } = split(props);
    return pick(props, (name, value) => value !== undefined && !consumed.includes(name));
  }
  return { toRootProps, fromOptions: (props) => split(props).fromOptions, withoutVariants };
}
