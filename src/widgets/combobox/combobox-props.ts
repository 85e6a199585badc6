// The props of each part, for a wrapper to build on.
import type { SheerProps, Tag } from '../../slot/types/index.js';
import type { UnstyledProps } from '../../slot/create-control.js';
import type { ComboboxGroupOptions, ComboboxItemOptions, ComboboxRowOptions } from './combobox-item.js';
import type { ComboboxListOptions, ComboboxPopoverOptions } from './combobox-list.js';
import type { ComboboxLabelOptions, ComboboxOptions } from './combobox.js';

export type ComboboxItemProps<As extends Tag = 'div'> = SheerProps<As, ComboboxItemOptions>;
export type ComboboxRowProps<As extends Tag = 'div'> = SheerProps<As, ComboboxRowOptions>;
export type ComboboxGroupProps<As extends Tag = 'div'> = SheerProps<As, ComboboxGroupOptions>;
export type ComboboxEmptyProps<As extends Tag = 'div'> = SheerProps<As, UnstyledProps>;
export type ComboboxListProps<As extends Tag = 'div'> = SheerProps<As, ComboboxListOptions>;
export type ComboboxPopoverProps<As extends Tag = 'div'> = SheerProps<As, ComboboxPopoverOptions>;
export type ComboboxProps<As extends Tag = 'input'> = SheerProps<As, ComboboxOptions>;
export type ComboboxLabelProps<As extends Tag = 'label'> = SheerProps<As, ComboboxLabelOptions>;
