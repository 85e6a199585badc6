'use client';

export { TooltipProvider, useTooltipStore, useStoreState } from '@ariakit/react';
export type { TooltipProviderProps, TooltipStore } from '@ariakit/react';
