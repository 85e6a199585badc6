import * as Ariakit from '@ariakit/react';
import type { SheerComponent } from '../../slot/types.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../create-part.js';
import { usePopup } from '../use-popup.js';
import { menu, menuButton, menuItem, menuSeparator } from './menu.css.js';

export interface MenuButtonOptions extends BehaviourOptions<Ariakit.MenuButtonOptions> {}
export interface MenuOptions extends BehaviourOptions<Ariakit.MenuOptions> {}
export interface MenuItemOptions extends BehaviourOptions<Ariakit.MenuItemOptions> {}
export interface MenuSeparatorOptions extends BehaviourOptions<Ariakit.MenuSeparatorOptions> {}

function useMenu(props: MenuOptions & AnyProps): AnyProps {
  const provided = Ariakit.useMenuContext();
  return usePopup(props.store ?? provided, props);
}

/** Opens a Menu. A `button` by default. */
export const MenuButton: SheerComponent<'button', MenuButtonOptions> = /* @__PURE__ */ createPart({
  name: 'MenuButton',
  as: 'button',
  recipe: menuButton,
  behaviour: Ariakit.MenuButton,
});

/** A popup list of actions. A `div` by default. */
export const Menu: SheerComponent<'div', MenuOptions> = /* @__PURE__ */ createPart({
  name: 'Menu',
  as: 'div',
  recipe: menu,
  behaviour: Ariakit.Menu,
  useProps: useMenu,
  outOfFlow: true,
});

/** An action in a Menu. A `div` by default. */
export const MenuItem: SheerComponent<'div', MenuItemOptions> = /* @__PURE__ */ createPart({
  name: 'MenuItem',
  as: 'div',
  recipe: menuItem,
  behaviour: Ariakit.MenuItem,
});

/** A line between groups of items. An `hr` by default. */
export const MenuSeparator: SheerComponent<'hr', MenuSeparatorOptions> = /* @__PURE__ */ createPart({
  name: 'MenuSeparator',
  as: 'hr',
  recipe: menuSeparator,
  behaviour: Ariakit.MenuSeparator,
});
