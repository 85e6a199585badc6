import * as Ariakit from '@ariakit/react';
import { useState } from 'react';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { menuGroup, menuGroupLabel, menuItem, menuSeparator } from './menu.css.js';

export interface MenuItemOptions extends BehaviourOptions<Ariakit.MenuItemOptions> {}
export interface MenuItemCheckboxOptions extends BehaviourOptions<Ariakit.MenuItemCheckboxOptions> {}
export interface MenuItemRadioOptions extends BehaviourOptions<Ariakit.MenuItemRadioOptions> {}
export interface MenuGroupOptions extends BehaviourOptions<Ariakit.MenuGroupOptions> {}
export interface MenuGroupLabelOptions extends BehaviourOptions<Ariakit.MenuGroupLabelOptions> {}
export interface MenuSeparatorOptions extends BehaviourOptions<Ariakit.MenuSeparatorOptions> {}

/** Items mount each time that their menu opens, when Ariakit would put `defaultChecked` over the user's choice. */
function useCheckable(props: Pick<MenuItemRadioOptions, 'store' | 'name'> & AnyProps): AnyProps {
  const provided = Ariakit.useMenuContext();
  const [hasValue] = useState(() => (props.store ?? provided)?.getState().values[props.name] !== undefined);
  return hasValue ? { ...props, defaultChecked: undefined } : props;
}

/** An action in a Menu. A `div` by default. */
export const MenuItem: SheerComponent<'div', MenuItemOptions> = /* @__PURE__ */ createPart({
  name: 'MenuItem',
  as: 'div',
  recipe: menuItem,
  behaviour: Ariakit.MenuItem,
});

/** An item that is on or off, under its `name` in the menu's `values`. A `div` by default. */
export const MenuItemCheckbox: SheerComponent<'div', MenuItemCheckboxOptions> = /* @__PURE__ */ createPart<
  'div',
  MenuItemCheckboxOptions
>({
  name: 'MenuItemCheckbox',
  as: 'div',
  recipe: menuItem,
  behaviour: Ariakit.MenuItemCheckbox,
  useProps: useCheckable,
});

/** One choice among the items of the same `name`. A `div` by default. */
export const MenuItemRadio: SheerComponent<'div', MenuItemRadioOptions> = /* @__PURE__ */ createPart<
  'div',
  MenuItemRadioOptions
>({
  name: 'MenuItemRadio',
  as: 'div',
  recipe: menuItem,
  behaviour: Ariakit.MenuItemRadio,
  useProps: useCheckable,
});

/** A group of items. A `div` by default. */
export const MenuGroup: SheerComponent<'div', MenuGroupOptions> = /* @__PURE__ */ createPart({
  name: 'MenuGroup',
  as: 'div',
  recipe: menuGroup,
  behaviour: Ariakit.MenuGroup,
  compile: {},
});

/** Names its MenuGroup. A `div` by default. */
export const MenuGroupLabel: SheerComponent<'div', MenuGroupLabelOptions> = /* @__PURE__ */ createPart({
  name: 'MenuGroupLabel',
  as: 'div',
  recipe: menuGroupLabel,
  behaviour: Ariakit.MenuGroupLabel,
});

/** A line between groups of items. An `hr` by default. */
export const MenuSeparator: SheerComponent<'hr', MenuSeparatorOptions> = /* @__PURE__ */ createPart({
  name: 'MenuSeparator',
  as: 'hr',
  recipe: menuSeparator,
  behaviour: Ariakit.MenuSeparator,
});
