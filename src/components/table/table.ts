import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { table } from './table.css.js';

export interface TableOptions {
  /** `lines` by default. `striped` shades every other row instead. */
  variant?: 'lines' | 'striped' | undefined;
  /** The padding of the cells. `medium` by default. */
  size?: 'small' | 'medium' | 'large' | undefined;
}

export type TableProps<As extends Tag = 'table'> = SheerProps<As, TableOptions>;

/** Styles the native rows and cells inside it, which need no components. A `table` by default. */
export const Table: SheerComponent<'table', TableOptions> = /* @__PURE__ */ createComponent({
  name: 'Table',
  as: 'table',
  recipe: table,
});

export const tableProps: PropsFunction<TableOptions> = /* @__PURE__ */ createPropsFunction(Table);
