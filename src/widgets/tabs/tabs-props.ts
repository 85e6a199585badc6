// The props of each part, for a wrapper to build on.
import type { SheerProps, Tag } from '../../slot/types/index.js';
import type { TabListOptions, TabOptions } from './tab-list.js';
import type { TabPanelOptions } from './tab-panel.js';

export type TabListProps<As extends Tag = 'div'> = SheerProps<As, TabListOptions>;
export type TabProps<As extends Tag = 'button'> = SheerProps<As, TabOptions>;
export type TabPanelProps<As extends Tag = 'div'> = SheerProps<As, TabPanelOptions>;
