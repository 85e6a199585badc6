// What runs on each render of a styled component.
import { variantsOf } from '../slot/definition.js';
import { assignStyles } from '../slot/merge-props.js';
import { tagFrom } from '../slot/target.js';
import { mergeStyles } from '../sprinkles/merge-styles.js';
import { resolveStyles } from '../sprinkles/resolve.js';
import { createSplitter } from '../sprinkles/splitter.js';
import type { AnyProps } from '../sprinkles/types.js';
import { isAttributeName, takesAttribute } from './attributes.js';
import { isObject } from './breakpoints.js';
import { isRead, resolve, type Resolved } from './resolve.js';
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

type Resolver = (props: AnyProps, rest?: AnyProps) => Resolved;

function createResolver(styling: Styling): Resolver {
  const { definition, levels } = styling;
  const stylingProps = [
    ...choosingNamesOf(levels),
    ...Object.keys(variantsOf(definition)),
    ...(definition.styleKeys ?? []),
  ];
  const cachedBy = (compute: (props: AnyProps) => Resolved): Resolver =>
    createSplitter(compute, { stylingProps, defaultAs: defaultAsOf(levels) ?? definition.as }) as Resolver;
  const forChoices = cachedBy((props) => resolve(styling, props));

  // A use's style props may be new each time, as a bar's width is. Most need only be merged over the options' result.
  return cachedBy((props) => {
    const styles = pick(props, (name) => !stylingProps.includes(name));
    if (Object.entries(styles).some(([name, value]) => isRead(styling, name, value))) return resolve(styling, props);
    const resolved = forChoices(pick(props, (name) => !(name in styles)));
    return { ...resolved, ...mergeStyles(resolved, resolveStyles(styles, definition.name)) };
  });
}

export function createPropsReader(styling: Styling): PropsReader {
  const { definition, levels } = styling;
  const { ownKeys = [] } = definition;
  const attributes = variantNamesOf(levels).filter(isAttributeName);
  const split = createResolver(styling);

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
    assignStyles(rest, resolved, rest);
    return rest;
  }

  function withoutVariants(props: AnyProps): AnyProps {
    const { consumed } = split(props);
    return pick(props, (name, value) => value !== undefined && !consumed.includes(name));
  }
  return { toRootProps, fromOptions: (props) => split(props).fromOptions, withoutVariants };
}
