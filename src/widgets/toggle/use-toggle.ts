import type { KeyboardEvent } from 'react';
import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import { mergeProps } from '../../slot/merge-props.js';
import type { PropsFunction } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { toggle } from './toggle.css.js';
import { isDisabled, useChecked, useTag, type CheckedOptions } from './use-checked.js';

const stylingProps = /* @__PURE__ */ createPropsFunction(
  /* @__PURE__ */ createComponent({ name: 'useToggle', as: 'button', recipe: toggle }),
);

function clickOnKey(event: KeyboardEvent<HTMLElement>): void {
  if (event.defaultPrevented || event.target !== event.currentTarget) return;
  if (event.key !== ' ' && event.key !== 'Enter') return;
  event.preventDefault();
  if (!event.repeat) event.currentTarget.click();
}

/** Gives an element what a native control has by itself. */
function operable(props: AnyProps, tag: string | undefined): AnyProps {
  if (tag === 'input') return props;
  if (tag === 'button') return mergeProps({ type: 'button' }, props);
  if (!isDisabled(props)) return mergeProps({ tabIndex: 0, onKeyDown: clickOnKey }, props);
  // Until the tag is known, it may be a button.
  return mergeProps({ 'aria-disabled': true }, tag ? { ...props, disabled: undefined } : props);
}

function useToggleProps(options?: AnyProps, htmlProps?: AnyProps): AnyProps {
  const props = stylingProps(options, htmlProps) as AnyProps;
  const known = props.type === 'checkbox' ? 'input' : props.type === 'button' ? 'button' : undefined;
  const [tag, ref] = useTag(known);
  return mergeProps({ ref: known ? undefined : ref }, operable(useChecked(props, tag), tag));
}

/**
 * The props that make an element of your own a checkbox. It chains with the props functions.
 *
 * @example <button {...useToggle({ store }, buttonProps())}>Bold</button>
 */
export const useToggle: PropsFunction<CheckedOptions> = useToggleProps as PropsFunction<CheckedOptions>;
