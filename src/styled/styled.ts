import type { ElementType, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Box } from '../components/box/box.js';
import { exportName } from '../components/field/widget-parts.js';
import { createComponentSplitter } from '../slot/component-styles.js';
import { register } from '../slot/create-component.js';
import { definitionOf } from '../slot/definition.js';
import { tagFrom } from '../slot/target.js';
import type { SheerComponent, Tag } from '../slot/types/index.js';
import type { AnyProps } from '../sprinkles/types.js';
import { checkArguments } from './check.js';
import { createPropsReader } from './root-props.js';
import type { Options, StyledDefinition, Styling } from './styling.js';
import type { DefaultOf, OptionHints, OptionsByCall, StyledOwn, ValuesOf } from './types.js';

/**
 * In a Server Component, a Client Component is only a reference. It may be a widget's part, so it handles `as`,
 * `asChild` and `render` itself.
 */
function stylingOfReference(root: ElementType): Styling {
  const definition = { name: exportName(root) ?? 'styled', as: root, compose: () => null };
  return { root, definition: { ...definition, split: createComponentSplitter(definition) }, levels: [] };
}

function stylingOf(base: ElementType): Styling {
  const definition: StyledDefinition | undefined = definitionOf(base);
  if (definition) return definition.styling ?? { root: base, definition, levels: [] };
  if ((base as { $$typeof?: symbol }).$$typeof === Symbol.for('react.client.reference'))
    return stylingOfReference(base);
  const name = `styled(${typeof base === 'string' ? base : (base.displayName ?? base.name ?? '')})`;
  return { root: Box, definition: { ...definitionOf(Box)!, name, as: base }, levels: [{ base: { as: base } }] };
}

/**
 * Makes a component from a tag or another component, with style props for its look and its variants.
 *
 * @example const Chip = styled('span', { base: { padding: 'small' }, variants: { late: { true: { color: 'critical' } } } });
 */
export function styled<Base extends Tag, Variants = {}, As extends Tag = DefaultOf<Base>, Call = 'call'>(
  base: Base,
  options?: Call extends never ? OptionHints<Variants, As> : OptionsByCall<Base, Variants, As>[Call & 'call'],
): SheerComponent<As, StyledOwn<Base, ValuesOf<Variants>>>;
/* @__NO_SIDE_EFFECTS__ */
export function styled(base: ElementType, options: Options = {}): unknown {
  if (process.env.NODE_ENV !== 'production') checkArguments(base, options);
  const inner = stylingOf(base);
  const styling = { ...inner, levels: [options, ...inner.levels] };
  const { root, definition } = styling;
  const { toRootProps, fromOptions, withoutVariants } = createPropsReader(styling);
  // Calling the root as a function saves React a component. A widget's part is memoised, and a reference cannot be
  // called.
  const isCalled = typeof root === 'function' && !definition.compose;
  const render = (props: AnyProps): ReactNode =>
    isCalled
      ? (root as (props: AnyProps) => ReactNode)(toRootProps(props))
      : jsx(root as ElementType, toRootProps(props));

  const withDefaults = (props: AnyProps): AnyProps => ({ ...fromOptions(props), ...withoutVariants(props) });

  const name = definition.name.startsWith('styled') ? definition.name : `styled(${definition.name})`;
  const styledDefinition: StyledDefinition = {
    ...definition,
    styling,
    withDefaults,
    compile: definition.compile ?? (definition.prepare || definition.replace ? undefined : {}),
    as: undefined as never,
    tagFor: (props) => tagFrom(definition, withDefaults(props)),
    prepare: (props) => definition.prepare?.(toRootProps(props)) ?? toRootProps(props),
    // Without `rest`, the caller wants only the styles that are written on the use. Only those override a parent's
    // under `asChild`.
    split: (props, rest) =>
      definition.split(rest ? props : { as: fromOptions(props).as, ...withoutVariants(props) }, rest),
  };
  return register(render, styledDefinition, name);
}
