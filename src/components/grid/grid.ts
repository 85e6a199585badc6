import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { Bracketed, Responsive, StyleProps } from '../../sprinkles/types.js';
import type { TokenName } from '../../tokens/register.js';
import { keepListRole, type AlignmentProps } from '../shared/layout.js';
import { grid } from './grid.css.js';

export interface GridOptions extends AlignmentProps {
  /** A count of equal columns, or a template. @example columns={{ base: 1, tablet: '[12rem 1fr]' }} */
  columns?: StyleProps['gridTemplateColumns'];
  /** A count of equal rows, or a template. @example rows="[auto 1fr]" */
  rows?: StyleProps['gridTemplateRows'];
  /** @example areas="['nav main' 'nav footer']" */
  areas?: StyleProps['gridTemplateAreas'];
  /** Whether children fill rows or columns first. */
  flow?: StyleProps['gridAutoFlow'];
  /** As many equal columns as fit at this width. `columns` wins where it has a value. */
  minColumnWidth?: Responsive<TokenName<'size'> | Bracketed> | undefined;
}

export type GridProps<As extends Tag = 'div'> = SheerProps<As, GridOptions>;

/** A grid container. A `div` by default. */
export const Grid: SheerComponent<'div', GridOptions> = /* @__PURE__ */ createComponent({
  name: 'Grid',
  as: 'div',
  recipe: grid,
  styleKeys: ['columns', 'rows', 'areas', 'flow', 'align', 'justify', 'minColumnWidth'],
  styles: ({ columns, rows, areas, flow, align, justify, minColumnWidth }: GridOptions) => ({
    gridTemplateColumns: columns,
    gridTemplateRows: rows,
    gridTemplateAreas: areas,
    gridAutoFlow: flow,
    alignItems: align,
    justifyContent: justify,
    minColumnWidth,
  }),
  attributes: keepListRole,
});

export const gridProps: PropsFunction<GridOptions> = /* @__PURE__ */ createPropsFunction(Grid);
