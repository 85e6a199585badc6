'use client';

export { useCheckboxStore, useStoreState } from '@ariakit/react';
export type { CheckboxStore } from '@ariakit/react';
