// The props of each part, for a wrapper to build on.
import type { SheerProps, Tag } from '../../slot/types/index.js';
import type { MenuButtonOptions } from './menu-button.js';
import type {
  MenuGroupLabelOptions,
  MenuGroupOptions,
  MenuItemCheckboxOptions,
  MenuItemOptions,
  MenuItemRadioOptions,
  MenuSeparatorOptions,
} from './menu-items.js';
import type { MenuOptions } from './menu.js';

export type MenuButtonProps<As extends Tag = 'button'> = SheerProps<As, MenuButtonOptions>;
export type MenuItemProps<As extends Tag = 'div'> = SheerProps<As, MenuItemOptions>;
export type MenuItemCheckboxProps<As extends Tag = 'div'> = SheerProps<As, MenuItemCheckboxOptions>;
export type MenuItemRadioProps<As extends Tag = 'div'> = SheerProps<As, MenuItemRadioOptions>;
export type MenuGroupProps<As extends Tag = 'div'> = SheerProps<As, MenuGroupOptions>;
export type MenuGroupLabelProps<As extends Tag = 'div'> = SheerProps<As, MenuGroupLabelOptions>;
export type MenuSeparatorProps<As extends Tag = 'hr'> = SheerProps<As, MenuSeparatorOptions>;
export type MenuProps<As extends Tag = 'div'> = SheerProps<As, MenuOptions>;
