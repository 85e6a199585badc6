import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types.js';
import { choiceType } from '../choice-type.js';
import { radio } from './radio.css.js';

export type RadioProps<As extends Tag = 'input'> = SheerProps<As>;

/** One choice among those that share its `name`. An `input` by default. */
export const Radio: SheerComponent<'input'> = /* @__PURE__ */ createComponent({
  name: 'Radio',
  as: 'input',
  recipe: radio,
  attributes: (props, tag) => choiceType('radio', props, tag),
});

export const radioProps: PropsFunction = /* @__PURE__ */ createPropsFunction(Radio);
