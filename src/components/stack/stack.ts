import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import { definitionOf } from '../../slot/definition.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types.js';
import type { AnyProps, WithContainers } from '../../sprinkles/types.js';
import { keepListRole, loneChild, type AlignmentProps, type OmissionProps } from '../layout.js';
import { placeChildren, spacingStyles, type Space, type Spacing } from './spacing.js';
import { stack } from './stack.css.js';

export interface StackOptions extends AlignmentProps, OmissionProps {
  /** One value, or an entry for each gap between the children as written. @example spacing={['xsmall', 'medium']} */
  spacing?: Spacing;
  /** `column` by default. @example direction={{ base: 'column', tablet: 'row' }} */
  direction?: WithContainers<'column' | 'row'> | undefined;
}

export type StackProps<As extends Tag = 'div'> = SheerProps<As, StackOptions>;

/**
 * A margin is either the gap or `auto`, and a Container in a row needs both. So where one entry serves all the
 * Containers, that entry becomes a real `gap`, and the other children's margins make up the difference.
 */
function placeInStack(props: AnyProps): AnyProps {
  if (!props.direction && !props.flexDirection) return placeChildren(props);
  const entries = new Set<unknown>();
  const placed = placeChildren(
    props,
    ({ type }, entry) => definitionOf(type)?.name === 'Container' && entries.add(entry),
  );
  const [realGap] = entries;
  return entries.size === 1 && !props.gap && !props.columnGap ? { ...placed, realGap } : placed;
}

/** Children in a column or a row, with one spacing or one for each gap. A `div` by default. */
export const Stack: SheerComponent<'div', StackOptions> = /* @__PURE__ */ createComponent({
  name: 'Stack',
  as: 'div',
  recipe: stack,
  styleKeys: ['spacing', 'direction', 'align', 'justify', 'realGap'],
  styles: ({ spacing, direction, align, justify, realGap }: StackOptions & { realGap?: Space }) => ({
    ...spacingStyles(spacing),
    columnGap: realGap,
    gutter: realGap,
    flexDirection: direction,
    alignItems: align,
    justifyContent: justify,
  }),
  ownKeys: ['omitForSingleChild'],
  attributes: keepListRole,
  prepare: placeInStack,
  replace: loneChild,
});

export const stackProps: PropsFunction<StackOptions> = /* @__PURE__ */ createPropsFunction(Stack);
