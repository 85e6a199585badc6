import type { ElementType, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Box } from '../components/box/box.js';
import { exportName } from '../components/field/widget-parts.js';
import { createLookSplitter } from '../slot/component-look.js';
import { createComponent } from '../slot/create-component.js';
import { definitionOf, registry, variantsOf } from '../slot/definition.js';
import { assignLook } from '../slot/merge-props.js';
import { tagFrom } from '../slot/target.js';
import type { SheerComponent, Tag } from '../slot/types.js';
import { createSplitter } from '../sprinkles/splitter.js';
import type { AnyProps } from '../sprinkles/types.js';
import { isAttributeName, takesAttribute } from './attributes.js';
import { isObject } from './breakpoints.js';
import { checkArguments } from './check.js';
import { resolve, type Resolved } from './resolve.js';
import { pick } from './style-layers.js';
import type { DefaultOf, OptionClues, OptionsByCall, StyledOwn, ValuesOf } from './types.js';
import { choosingNamesOf, variantNamesOf, type Options, type StyledDefinition, type Styling } from './styling.js';

/** In a Server Component, a Client Component is only a reference. It may be a widget's part, so it composes for itself. */
function stylingOfReference(root: ElementType): Styling {
  const definition = { name: exportName(root) ?? 'styled', as: root, compose: () => null };
  return { root, definition: { ...definition, split: createLookSplitter(definition) }, levels: [] };
}

function stylingOf(base: ElementType): Styling {
  const definition: StyledDefinition | undefined = definitionOf(base);
  if (definition) return definition.styling ?? { root: base, definition, levels: [] };
  if ((base as { $$typeof?: symbol }).$$typeof === Symbol.for('react.client.reference'))
    return stylingOfReference(base);
  const name = `styled(${typeof base === 'string' ? base : (base.displayName ?? base.name ?? '')})`;
  return { root: Box, definition: { ...definitionOf(Box)!, name, as: base }, levels: [{ base: { as: base } }] };
}

/** Makes the function that turns a use's props into those of the root: the options become `className` and defaults. */
function createLowering(
  styling: Styling,
): [lower: (props: AnyProps) => AnyProps, resolveFor: (props: AnyProps) => Resolved] {
  const { definition, levels } = styling;
  const { ownKeys = [], styleKeys = [] } = definition;
  const attributes = variantNamesOf(levels).filter(isAttributeName);
  const split = createSplitter((props) => resolve(styling, props), {
    lookProps: [...choosingNamesOf(levels), ...Object.keys(variantsOf(definition)), ...styleKeys],
    defaultAs: levels.find(({ base }) => base?.as)?.base!.as ?? definition.as,
  }) as (props: AnyProps, rest?: AnyProps) => Resolved;

  function lower(props: AnyProps): AnyProps {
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
  return [lower, split];
}

/**
 * Makes a component from a tag or another component, with style props for its look and its variants.
 *
 * @example const Chip = styled('span', { base: { padding: 'small' }, variants: { late: { true: { color: 'critical' } } } });
 */
export function styled<Base extends Tag, Variants = {}, As extends Tag = DefaultOf<Base>, Call = 'call'>(
  base: Base,
  options?: Call extends never ? OptionClues<Variants, As> : OptionsByCall<Base, Variants, As>[Call & 'call'],
): SheerComponent<As, StyledOwn<Base, ValuesOf<Variants>>>;
/* @__NO_SIDE_EFFECTS__ */
export function styled(base: ElementType, options: Options = {}): unknown {
  if (process.env.NODE_ENV !== 'production') checkArguments(base, options);
  const inner = stylingOf(base);
  const styling = { ...inner, levels: [options, ...inner.levels] };
  const { root, definition } = styling;
  const [lower, resolveFor] = createLowering(styling);
  // Calling the root saves React a component. A part is memoised, and a reference cannot be called.
  const isCalled = typeof root === 'function' && !definition.compose;
  const render = (props: AnyProps): ReactNode =>
    isCalled
      ? ((root as (props: AnyProps) => ReactNode)(lower(props)) ?? null)
      : jsx(root as ElementType, lower(props));

  const written = (props: AnyProps, { consumed } = resolveFor(props)): AnyProps =>
    pick(props, (name, value) => value !== undefined && !consumed.includes(name));
  const withDefaults = (props: AnyProps): AnyProps => ({ ...resolveFor(props).fromOptions, ...written(props) });

  const name = definition.name.startsWith('styled') ? definition.name : `styled(${definition.name})`;
  const component = createComponent({ name, as: undefined as never, replace: render });
  const styledDefinition: StyledDefinition = {
    ...definition,
    styling,
    withDefaults,
    compile: definition.compile ?? (definition.prepare || definition.replace ? undefined : {}),
    as: undefined as never,
    tagFor: (props) => tagFrom(definition, withDefaults(props)),
    prepare: (props) => definition.prepare?.(lower(props)) ?? lower(props),
    // Without `rest`, the caller asks for the styles that are written on the use. Only those beat a parent's under `asChild`.
    split: (props, rest) =>
      definition.split(rest ? props : { as: resolveFor(props).fromOptions.as, ...written(props) }, rest),
  };
  registry.definitions.set(component, styledDefinition);
  return component;
}
