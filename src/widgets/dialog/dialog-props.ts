// The props of each part, for a wrapper to build on.
import type { SheerProps, Tag } from '../../slot/types/index.js';
import type {
  DialogDescriptionOptions,
  DialogDisclosureOptions,
  DialogDismissOptions,
  DialogHeadingOptions,
} from './dialog-parts.js';
import type { DialogOptions } from './dialog.js';

export type DialogDisclosureProps<As extends Tag = 'button'> = SheerProps<As, DialogDisclosureOptions>;
export type DialogHeadingProps<As extends Tag = 'h2'> = SheerProps<As, DialogHeadingOptions>;
export type DialogDescriptionProps<As extends Tag = 'p'> = SheerProps<As, DialogDescriptionOptions>;
export type DialogDismissProps<As extends Tag = 'button'> = SheerProps<As, DialogDismissOptions>;
export type DialogProps<As extends Tag = 'dialog'> = SheerProps<As, DialogOptions>;
