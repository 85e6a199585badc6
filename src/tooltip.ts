'use client';

export { TooltipProvider, useTooltipStore, useStoreState } from '@ariakit/react';
export type { TooltipProviderProps, TooltipStore } from '@ariakit/react';
export { Tooltip, TooltipAnchor, type TooltipAnchorOptions, type TooltipOptions } from './widgets/tooltip/tooltip.js';
export type * from './widgets/tooltip/tooltip-props.js';
export { TooltipArrow, type TooltipArrowProps } from './widgets/arrow/arrow.js';
