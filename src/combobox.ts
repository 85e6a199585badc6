'use client';

export { useComboboxStore, useStoreState } from '@ariakit/react';
export type { ComboboxStore } from '@ariakit/react';
export {
  Combobox,
  ComboboxLabel,
  type ComboboxLabelOptions,
  type ComboboxOptions,
} from './widgets/combobox/combobox.js';
export { ComboboxEmpty, ComboboxGroup, ComboboxItem, ComboboxRow } from './widgets/combobox/combobox-item.js';
export type {
  ComboboxGroupOptions,
  ComboboxItemOptions,
  ComboboxRowOptions,
} from './widgets/combobox/combobox-item.js';
export { ComboboxList, ComboboxPopover } from './widgets/combobox/combobox-list.js';
export type { ComboboxListOptions, ComboboxPopoverOptions } from './widgets/combobox/combobox-list.js';
export {
  ComboboxProvider,
  useComboboxMatches,
  type ComboboxProviderProps,
} from './widgets/combobox/combobox-provider.js';
export type * from './widgets/combobox/combobox-props.js';
