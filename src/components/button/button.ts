import { createElement, Fragment, type ReactNode } from 'react';
import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types.js';
import { mapContent } from '../../slot/target.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { buttonType } from '../button-type.js';
import type { Tone } from '../tones.js';
import { button } from './button.css.js';

export interface ButtonOptions {
  /** `solid` by default. */
  variant?: 'solid' | 'soft' | 'outline' | 'ghost' | undefined;
  /** `accent` by default. */
  tone?: Tone | undefined;
  /** `medium` by default. */
  size?: 'small' | 'medium' | 'large' | undefined;
  /** Stands before the label, inside whichever element the button ends as. */
  icon?: ReactNode;
}

export type ButtonProps<As extends Tag = 'button'> = SheerProps<As, ButtonOptions>;

/** An action. A `button` by default, and then with `type="button"`. */
export const Button: SheerComponent<'button', ButtonOptions> = /* @__PURE__ */ createComponent({
  name: 'Button',
  as: 'button',
  recipe: button,
  ownKeys: ['icon'],
  attributes: buttonType,
  prepare: (props: ButtonOptions & AnyProps) =>
    'icon' in props
      ? mapContent(props, (label) => createElement(Fragment, null, props.icon, label as ReactNode))
      : props,
});

export const buttonProps: PropsFunction<ButtonOptions> = /* @__PURE__ */ createPropsFunction(Button);
