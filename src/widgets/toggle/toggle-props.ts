// The props of each part, for a wrapper to build on.
import type { SheerProps, Tag } from '../../slot/types/index.js';
import type { ToggleOptions } from './toggle.js';

export type ToggleProps<As extends Tag = 'button'> = SheerProps<As, ToggleOptions>;
