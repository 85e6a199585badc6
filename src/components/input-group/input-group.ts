import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { inputGroup } from './input-group.css.js';

export type InputGroupProps<As extends Tag = 'div'> = SheerProps<As, UnstyledProps>;

/** One frame and one focus ring around a control and what stands beside it, such as an icon, a unit or a Button. A `div` by default. */
export const InputGroup: SheerComponent<'div', UnstyledProps> = /* @__PURE__ */ createControl({
  name: 'InputGroup',
  as: 'div',
  recipe: inputGroup,
});

export const inputGroupProps: PropsFunction<UnstyledProps> = /* @__PURE__ */ createPropsFunction(InputGroup);
