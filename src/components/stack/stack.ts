import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import { definitionOf } from '../../slot/definition.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps, StyleProps, WithContainers } from '../../sprinkles/types.js';
import { keepListRole, loneChild, type AlignmentProps, type OmissionProps } from '../shared/layout.js';
import { checkAfterRender } from './check-after-render.js';
import { checkDividers } from './check-dividers.js';
import { overlaid, placeChildren, spacingStyles, type Space, type Spacing } from './spacing.js';
import { stack } from './stack.css.js';

export interface StackOptions extends AlignmentProps, OmissionProps {
  /** One value, or an entry for each gap between the children as written. @example spacing={['xsmall', 'medium']} */
  spacing?: Spacing;
  /** `column` by default. @example direction={{ base: 'column', tablet: 'row' }} */
  direction?: WithContainers<'column' | 'row'> | undefined;
  /** Draws a line in the middle of each gap. It adds no element. */
  dividers?: boolean | undefined;
}

export type StackProps<As extends Tag = 'div'> = SheerProps<As, StackOptions>;

type Own = StackOptions & { '~realGap'?: Space };

/** The real `gap` between the children, which dividers must find the middle of. */
function gutterOf(
  spacing: Spacing,
  direction: StackOptions['direction'],
  { gap, rowGap, columnGap }: StyleProps,
): AnyProps {
  return overlaid(Array.isArray(spacing) ? undefined : spacing, gap, direction === 'row' ? columnGap : rowGap);
}

/**
 * A margin is either the gap or `auto`, and a Container in a row needs both. So where one entry serves all the
 * Containers, that entry becomes a real `gap`, and the other children's margins make up the difference.
 */
function placeInStack(props: AnyProps): AnyProps {
  if (props.dividers === true && process.env.NODE_ENV !== 'production') checkAfterRender(checkDividers);
  if (!props.direction && !props.flexDirection) return placeChildren(props);
  const entries = new Set<unknown>();
  const placed = placeChildren(
    props,
    ({ type }, entry) => definitionOf(type)?.name === 'Container' && entries.add(entry),
  );
  const [realGap] = entries;
  return entries.size === 1 && !props.gap && !props.columnGap ? { ...placed, '~realGap': realGap } : placed;
}

/** Children in a column or a row, with one spacing or one for each gap. A `div` by default. */
export const Stack: SheerComponent<'div', StackOptions> = /* @__PURE__ */ createComponent({
  name: 'Stack',
  as: 'div',
  recipe: stack,
  styleKeys: ['spacing', 'direction', 'align', 'justify', 'dividers', '~realGap'],
  flagKeys: ['dividers'],
  styles: ({ spacing, direction, align, justify, dividers, '~realGap': realGap }: Own, given: StyleProps) => ({
    ...spacingStyles(spacing),
    columnGap: realGap,
    gutter: realGap ?? (dividers && gutterOf(spacing, direction, given)),
    dividers: dividers && 'between',
    flexDirection: direction,
    alignItems: align,
    justifyContent: justify,
  }),
  ownKeys: ['omitForSingleChild'],
  attributes: keepListRole,
  prepare: placeInStack,
  replace: loneChild,
  compile: {
    reads: ['flexDirection', 'gap', 'rowGap', 'columnGap'],
    spacedBy: 'spacing',
    notWith: 'omitForSingleChild',
  },
});

export const stackProps: PropsFunction<StackOptions> = /* @__PURE__ */ createPropsFunction(Stack);
