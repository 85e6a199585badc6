'use client';

export { useComboboxStore, useStoreState } from '@ariakit/react';
export type { ComboboxStore } from '@ariakit/react';
export {
  Combobox,
  ComboboxLabel,
  type ComboboxLabelOptions,
  type ComboboxOptions,
} from './components/combobox/combobox.js';
export { ComboboxEmpty, ComboboxGroup, ComboboxItem, ComboboxRow } from './components/combobox/combobox-item.js';
export type {
  ComboboxGroupOptions,
  ComboboxItemOptions,
  ComboboxRowOptions,
} from './components/combobox/combobox-item.js';
export { ComboboxList, ComboboxPopover } from './components/combobox/combobox-list.js';
export type { ComboboxListOptions, ComboboxPopoverOptions } from './components/combobox/combobox-list.js';
export {
  ComboboxProvider,
  useComboboxMatches,
  type ComboboxProviderProps,
} from './components/combobox/combobox-provider.js';
