'use client';

export { DialogProvider, useDialogStore, useStoreState } from '@ariakit/react';
export type { DialogProviderProps, DialogStore } from '@ariakit/react';
