import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import { mergeProps } from '../../slot/merge-props.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { choiceType } from '../shared/choice-type.js';
import { hasEvents } from '../shared/has-events.js';
import { checkbox } from './checkbox.css.js';

export interface CheckboxOptions extends UnstyledProps {
  /** Shows a dash, for a box that stands for several others. HTML has no attribute for it, so it needs a Client Component. */
  indeterminate?: boolean | undefined;
}

export type CheckboxProps<As extends Tag = 'input'> = SheerProps<As, CheckboxOptions>;

function setIndeterminate(props: CheckboxOptions & AnyProps): AnyProps {
  if (!('indeterminate' in props) || !hasEvents()) return props;
  // A new function each time, since a click clears the property and React must set it again.
  const ref = (node: HTMLInputElement | null): void => {
    if (node) node.indeterminate = Boolean(props.indeterminate);
  };
  return { ...props, ...mergeProps({ ref }, { ref: props.ref }) };
}

/** A choice of yes or no. An `input` by default. */
export const Checkbox: SheerComponent<'input', CheckboxOptions> = /* @__PURE__ */ createControl({
  name: 'Checkbox',
  as: 'input',
  recipe: checkbox,
  ownKeys: ['indeterminate'],
  prepare: setIndeterminate,
  attributes: (props, tag) => choiceType('checkbox', props, tag),
  compile: {},
});

export const checkboxProps: PropsFunction<CheckboxOptions> = /* @__PURE__ */ createPropsFunction(Checkbox);
