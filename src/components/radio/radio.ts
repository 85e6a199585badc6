import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { choiceType } from '../shared/choice-type.js';
import { radio } from './radio.css.js';

export type RadioProps<As extends Tag = 'input'> = SheerProps<As, UnstyledProps>;

/** One choice among those that share its `name`. An `input` by default. */
export const Radio: SheerComponent<'input', UnstyledProps> = /* @__PURE__ */ createControl({
  name: 'Radio',
  as: 'input',
  recipe: radio,
  attributes: (props, tag) => choiceType('radio', props, tag),
});

export const radioProps: PropsFunction<UnstyledProps> = /* @__PURE__ */ createPropsFunction(Radio);
