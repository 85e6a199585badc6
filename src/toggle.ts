'use client';

export { useStoreState } from '@ariakit/react';
export type { CheckboxProviderProps, CheckboxStore } from '@ariakit/react';
export { CheckboxProvider, useCheckboxStore } from './widgets/toggle/checkbox-store.js';
export { Toggle, type ToggleOptions } from './widgets/toggle/toggle.js';
export type { CheckedOptions } from './widgets/toggle/use-checked.js';
export { useToggle } from './widgets/toggle/use-toggle.js';
export type * from './widgets/toggle/toggle-props.js';
