'use client';

export { SelectButton, type SelectButtonOptions } from './widgets/select/select-button.js';
export { SelectGroup, SelectGroupLabel, SelectItem, SelectPopover } from './widgets/select/select-list.js';
export type {
  SelectGroupLabelOptions,
  SelectGroupOptions,
  SelectItemOptions,
  SelectPopoverOptions,
} from './widgets/select/select-list.js';
export { SelectProvider, type SelectProviderProps, type SelectValue } from './widgets/select/select-provider.js';
export type * from './widgets/select/select-props.js';
