'use client';

export { TabProvider, useTabStore, useStoreState } from '@ariakit/react';
export type { TabProviderProps, TabStore } from '@ariakit/react';
