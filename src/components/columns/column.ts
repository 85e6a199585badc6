import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { keepListRole } from '../shared/layout.js';
import type { Fraction } from './fractions.js';
import { column } from './columns.css.js';

export interface ColumnOptions {
  /** A fraction of the row, or the width of its `content`. Columns without one share the rest equally. */
  span?: 'content' | Fraction | undefined;
}

export type ColumnProps<As extends Tag = 'div'> = SheerProps<As, ColumnOptions>;

/** A child of Columns. A `div` by default. */
export const Column: SheerComponent<'div', ColumnOptions> = /* @__PURE__ */ createComponent({
  name: 'Column',
  as: 'div',
  recipe: column,
  attributes: keepListRole,
});

export const columnProps: PropsFunction<ColumnOptions> = /* @__PURE__ */ createPropsFunction(Column);
