import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { choiceType } from '../shared/choice-type.js';
import { switchRecipe } from './switch.css.js';

export type SwitchProps<As extends Tag = 'input'> = SheerProps<As, UnstyledProps>;

/** A setting that is on or off. An `input` by default: a checkbox with `role="switch"`. */
export const Switch: SheerComponent<'input', UnstyledProps> = /* @__PURE__ */ createControl({
  name: 'Switch',
  as: 'input',
  recipe: switchRecipe,
  attributes: (props, tag) => ({ ...choiceType('checkbox', props, tag), role: 'switch' }),
});

export const switchProps: PropsFunction<UnstyledProps> = /* @__PURE__ */ createPropsFunction(Switch);
