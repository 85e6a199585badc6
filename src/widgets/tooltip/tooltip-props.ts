// The props of each part, for a wrapper to build on.
import type { SheerProps, Tag } from '../../slot/types/index.js';
import type { TooltipAnchorOptions, TooltipOptions } from './tooltip.js';

export type TooltipAnchorProps<As extends Tag = 'div'> = SheerProps<As, TooltipAnchorOptions>;
export type TooltipProps<As extends Tag = 'div'> = SheerProps<As, TooltipOptions>;
