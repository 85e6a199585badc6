import type { ReactNode } from 'react';
import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import { mergeProps } from '../../slot/merge-props.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { tagOf } from '../../slot/target.js';
import { isElementValue } from '../../sprinkles/shared-names.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { buttonType } from '../shared/button-type.js';
import type { Tone } from '../shared/tones.js';
import { button } from './button.css.js';
import { placeIcon, showsOnlyIcon, warnIfNameless } from './icon.js';
import { switchOff } from './switch-off.js';

export interface ButtonOptions extends UnstyledProps {
  /** `solid` by default. */
  variant?: 'solid' | 'soft' | 'outline' | 'ghost' | undefined;
  /** `accent` by default. */
  tone?: Tone | undefined;
  /** `medium` by default. */
  size?: 'small' | 'medium' | 'large' | undefined;
  /** An icon before the label. With no label the button is square, and needs an `aria-label`. */
  icon?: ReactNode;
  /** Shows a spinner and takes no clicks. The button keeps its width, its name and the focus. */
  loading?: boolean | undefined;
  /** Disables it, also when it is rendered as a link or another element. */
  disabled?: boolean | undefined;
}

export type ButtonProps<As extends Tag = 'button'> = SheerProps<As, ButtonOptions>;

function withIcon(props: AnyProps, tag: string | undefined): AnyProps {
  return placeIcon(tag !== 'input' && showsOnlyIcon(props) ? { ...props, '~iconOnly': true } : props, tag);
}

function prepareButton(props: ButtonOptions & AnyProps): AnyProps {
  const tag = tagOf(Button, props);
  if (process.env.NODE_ENV !== 'production' && tag !== 'input' && showsOnlyIcon(props)) warnIfNameless(props);
  return switchOff(withIcon(props, tag), tag, props.loading && !isElementValue('loading', props));
}

/** An action. A `button` by default, and then with `type="button"`. */
export const Button: SheerComponent<'button', ButtonOptions> = /* @__PURE__ */ createControl({
  name: 'Button',
  as: 'button',
  recipe: button,
  flagKeys: ['loading'],
  ownKeys: ['icon'],
  attributes: buttonType,
  prepare: prepareButton,
  compile: { reads: ['disabled', 'dangerouslySetInnerHTML'], inserts: 'icon', loneChild: 'inspects' },
});

const stylingProps = /* @__PURE__ */ createPropsFunction(
  /* @__PURE__ */ createControl({
    name: 'Button',
    as: 'button',
    recipe: button,
    ownKeys: ['icon'],
    prepare: (props: ButtonOptions & AnyProps) => withIcon(props, undefined),
  }),
);

// The handlers to switch off may be in either argument, so that is done once the two are merged.
export const buttonProps: PropsFunction<ButtonOptions> = (options, htmlProps) =>
  mergeProps(switchOff(stylingProps(options, htmlProps) as AnyProps, undefined, options?.loading), {}) as never;
