import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { setSizeAside, sizeAttribute, type FieldSizeProps } from '../shared/field-size.js';
import { input } from './input.css.js';

export interface InputOptions extends UnstyledProps {
  /** `medium` by default. Each is as tall as the Button of that size. A number is the attribute: a width in characters. */
  size?: 'small' | 'medium' | 'large' | number | undefined;
}

export type InputProps<As extends Tag = 'input'> = SheerProps<As, InputOptions>;

/** A field for one line of text, a number, a date or a file. An `input` by default, as wide as its parent. */
export const Input: SheerComponent<'input', InputOptions> = /* @__PURE__ */ createControl({
  name: 'Input',
  as: 'input',
  recipe: input,
  ownKeys: ['sizeAttribute'],
  prepare: setSizeAside,
  attributes: (props: FieldSizeProps, tag) => ({ ...(tag === 'input' && { type: 'text' }), ...sizeAttribute(props) }),
  compile: {},
}) as SheerComponent<'input', InputOptions>;

export const inputProps: PropsFunction<InputOptions> = /* @__PURE__ */ createPropsFunction(Input);
