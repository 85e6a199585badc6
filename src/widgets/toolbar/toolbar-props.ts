// The props of each part, for a wrapper to build on.
import type { SheerProps, Tag } from '../../slot/types/index.js';
import type { ToolbarItemOptions } from './toolbar-item.js';
import type { ToolbarRowOptions } from './toolbar-row.js';
import type { ToolbarSeparatorOptions } from './toolbar-separator.js';
import type { ToolbarOptions } from './toolbar.js';

export type ToolbarItemProps<As extends Tag = 'button'> = SheerProps<As, ToolbarItemOptions>;
export type ToolbarInputProps<As extends Tag = 'input'> = SheerProps<As, ToolbarItemOptions>;
export type ToolbarRowProps<As extends Tag = 'div'> = SheerProps<As, ToolbarRowOptions>;
export type ToolbarSeparatorProps<As extends Tag = 'hr'> = SheerProps<As, ToolbarSeparatorOptions>;
export type ToolbarProps<As extends Tag = 'div'> = SheerProps<As, ToolbarOptions>;
