'use client';

export { PopoverProvider, usePopoverStore, useStoreState } from '@ariakit/react';
export type { PopoverProviderProps, PopoverStore } from '@ariakit/react';
