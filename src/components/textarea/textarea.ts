import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { textarea } from './textarea.css.js';

export interface TextareaOptions extends UnstyledProps {
  /** `medium` by default. With `rows={1}`, each is as tall as the Button of that size. */
  size?: 'small' | 'medium' | 'large' | undefined;
}

export type TextareaProps<As extends Tag = 'textarea'> = SheerProps<As, TextareaOptions>;

/** A field for several lines of text. A `textarea` by default, as wide as its parent. */
export const Textarea: SheerComponent<'textarea', TextareaOptions> = /* @__PURE__ */ createControl({
  name: 'Textarea',
  as: 'textarea',
  recipe: textarea,
});

export const textareaProps: PropsFunction<TextareaOptions> = /* @__PURE__ */ createPropsFunction(Textarea);
