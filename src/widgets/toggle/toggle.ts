import * as Ariakit from '@ariakit/react';
import { createElement } from 'react';
import { Button, type ButtonOptions } from '../../components/button/button.js';
import { mergeProps } from '../../slot/merge-props.js';
import { tagOf } from '../../slot/target.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { toggle } from './toggle.css.js';
import { useChecked, useTag, type CheckedOptions } from './use-checked.js';

export interface ToggleOptions
  extends CheckedOptions, Omit<ButtonOptions, 'disabled'>, BehaviourOptions<Ariakit.CommandOptions> {}

const plainButton = /* @__PURE__ */ createElement(Button, { unstyled: true });

function useTogglePart(props: ToggleOptions & AnyProps): AnyProps {
  const known = tagOf(Toggle, props);
  const [tag, ref] = useTag(known);
  const hasElement = props.as || props.asChild || props.render || typeof props.children === 'function';
  const defaults = {
    ...(!hasElement && (props.unstyled ? { render: plainButton } : { as: Button })),
    ref: known ? undefined : ref,
    // In a native checkbox, Enter submits the form.
    clickOnEnter: tag !== 'input',
  };
  return mergeProps(defaults, useChecked(props, tag));
}

/** Makes any element a checkbox. A Button by default, which then takes Button's props. */
export const Toggle: SheerComponent<'button', ToggleOptions> = /* @__PURE__ */ createPart({
  name: 'Toggle',
  as: 'button',
  recipe: toggle,
  behaviour: Ariakit.Command,
  renders: Button,
  useProps: useTogglePart,
});
