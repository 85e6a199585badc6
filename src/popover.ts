'use client';

export { usePopoverStore, useStoreState } from '@ariakit/react';
export type { PopoverProviderProps, PopoverStore } from '@ariakit/react';
export { Popover, PopoverDisclosure, PopoverDismiss, PopoverHeading } from './widgets/popover/popover.js';
export type {
  PopoverDisclosureOptions,
  PopoverDismissOptions,
  PopoverHeadingOptions,
  PopoverOptions,
} from './widgets/popover/popover.js';
export { PopoverProvider } from './widgets/popover/popover-provider.js';
export type * from './widgets/popover/popover-props.js';
export { PopoverArrow, type PopoverArrowProps } from './widgets/arrow/arrow.js';
