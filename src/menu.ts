'use client';

export { useStoreState } from '@ariakit/react';
export type { MenuProviderProps, MenuStore } from '@ariakit/react';
export { Menu, type MenuOptions } from './widgets/menu/menu.js';
export { MenuButton, type MenuButtonOptions } from './widgets/menu/menu-button.js';
export {
  MenuGroup,
  MenuGroupLabel,
  MenuItem,
  MenuItemCheckbox,
  MenuItemRadio,
  MenuSeparator,
} from './widgets/menu/menu-items.js';
export type {
  MenuGroupLabelOptions,
  MenuGroupOptions,
  MenuItemCheckboxOptions,
  MenuItemOptions,
  MenuItemRadioOptions,
  MenuSeparatorOptions,
} from './widgets/menu/menu-items.js';
export { MenuProvider, useMenuStore } from './widgets/menu/menu-provider.js';
export type * from './widgets/menu/menu-props.js';
export * from './widgets/context-menu/context-menu-trigger.js';
