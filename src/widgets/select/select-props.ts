// The props of each part, for a wrapper to build on.
import type { SheerProps, Tag } from '../../slot/types/index.js';
import type { SelectButtonOptions } from './select-button.js';
import type {
  SelectGroupLabelOptions,
  SelectGroupOptions,
  SelectItemOptions,
  SelectPopoverOptions,
} from './select-list.js';

export type SelectButtonProps<As extends Tag = 'button'> = SheerProps<As, SelectButtonOptions>;
export type SelectPopoverProps<As extends Tag = 'div'> = SheerProps<As, SelectPopoverOptions>;
export type SelectItemProps<As extends Tag = 'div'> = SheerProps<As, SelectItemOptions>;
export type SelectGroupProps<As extends Tag = 'div'> = SheerProps<As, SelectGroupOptions>;
export type SelectGroupLabelProps<As extends Tag = 'div'> = SheerProps<As, SelectGroupLabelOptions>;
