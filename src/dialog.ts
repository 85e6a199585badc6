'use client';

export { useDialogStore, useStoreState } from '@ariakit/react';
export type { DialogProviderProps, DialogStore } from '@ariakit/react';
export { Dialog, type DialogOptions } from './widgets/dialog/dialog.js';
export { DialogDescription, DialogDisclosure, DialogDismiss, DialogHeading } from './widgets/dialog/dialog-parts.js';
export type {
  DialogDescriptionOptions,
  DialogDisclosureOptions,
  DialogDismissOptions,
  DialogHeadingOptions,
} from './widgets/dialog/dialog-parts.js';
export { DialogProvider } from './widgets/dialog/dialog-provider.js';
export type * from './widgets/dialog/dialog-props.js';
export { Drawer, type DrawerOptions, type DrawerProps } from './widgets/drawer/drawer.js';
