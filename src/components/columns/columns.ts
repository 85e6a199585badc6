import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { Condition } from '../../sprinkles/table/conditions.js';
import type { StyleProps } from '../../sprinkles/types.js';
import { keepListRole } from '../shared/layout.js';
import { overlaid, placeChildren, spacingStyles, type Space } from '../stack/spacing.js';
import { columns } from './columns.css.js';

export interface ColumnsOptions {
  /** One value, or an entry for each gap, as on Stack. */
  spacing?: Space | readonly Space[] | undefined;
  /** Stacks the columns below a breakpoint or a container width. @example collapseBelow="tablet" */
  collapseBelow?: Exclude<Condition<'container'>, 'base'> | undefined;
  /** Vertical alignment of the columns. */
  align?: StyleProps['alignItems'];
}

export type ColumnsProps<As extends Tag = 'div'> = SheerProps<As, ColumnsOptions>;

/** A row whose children share its width. A `div` by default. */
export const Columns: SheerComponent<'div', ColumnsOptions> = /* @__PURE__ */ createComponent({
  name: 'Columns',
  as: 'div',
  recipe: columns,
  styleKeys: ['spacing', 'collapseBelow', 'align'],
  styles: ({ spacing, collapseBelow, align }: ColumnsOptions, { gap, columnGap }: StyleProps) => ({
    ...spacingStyles(spacing),
    gutter: overlaid(Array.isArray(spacing) ? undefined : spacing, gap, columnGap),
    flexDirection: collapseBelow && { base: 'column' as const, [collapseBelow]: 'row' },
    alignItems: align,
  }),
  attributes: keepListRole,
  prepare: placeChildren,
  compile: { reads: ['gap', 'columnGap'], spacedBy: 'spacing' },
});

export const columnsProps: PropsFunction<ColumnsOptions> = /* @__PURE__ */ createPropsFunction(Columns);
