import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { setSizeAside, sizeAttribute } from '../shared/field-size.js';
import { select } from './select.css.js';

export interface SelectOptions extends UnstyledProps {
  /** `medium` by default. Each is as tall as the Button of that size. A number is the attribute: a list of that many rows. */
  size?: 'small' | 'medium' | 'large' | number | undefined;
}

export type SelectProps<As extends Tag = 'select'> = SheerProps<As, SelectOptions>;

/** A choice among native `option` elements. A `select` by default. */
export const Select: SheerComponent<'select', SelectOptions> = /* @__PURE__ */ createControl({
  name: 'Select',
  as: 'select',
  recipe: select,
  ownKeys: ['sizeAttribute'],
  prepare: setSizeAside,
  attributes: sizeAttribute,
  compile: {},
}) as SheerComponent<'select', SelectOptions>;

export const selectProps: PropsFunction<SelectOptions> = /* @__PURE__ */ createPropsFunction(Select);
