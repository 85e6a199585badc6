import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { Tone } from '../shared/tones.js';
import { slider } from './slider.css.js';

export interface SliderOptions extends UnstyledProps {
  /** `accent` by default. */
  tone?: Tone | undefined;
  /** The size of the thumb and the track. `medium` by default. */
  size?: 'small' | 'medium' | 'large' | undefined;
}

export type SliderProps<As extends Tag = 'input'> = SheerProps<As, SliderOptions>;

/** A number that is chosen by dragging, from `min` to `max`. An `input` by default, with `type="range"`. */
export const Slider: SheerComponent<'input', SliderOptions> = /* @__PURE__ */ createControl({
  name: 'Slider',
  as: 'input',
  recipe: slider,
  attributes: (_props, tag) => (!tag || tag === 'input' ? { type: 'range' } : undefined),
});

export const sliderProps: PropsFunction<SliderOptions> = /* @__PURE__ */ createPropsFunction(Slider);
