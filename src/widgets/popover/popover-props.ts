// The props of each part, for a wrapper to build on.
import type { SheerProps, Tag } from '../../slot/types/index.js';
import type {
  PopoverDisclosureOptions,
  PopoverDismissOptions,
  PopoverHeadingOptions,
  PopoverOptions,
} from './popover.js';

export type PopoverDisclosureProps<As extends Tag = 'button'> = SheerProps<As, PopoverDisclosureOptions>;
export type PopoverProps<As extends Tag = 'div'> = SheerProps<As, PopoverOptions>;
export type PopoverHeadingProps<As extends Tag = 'h2'> = SheerProps<As, PopoverHeadingOptions>;
export type PopoverDismissProps<As extends Tag = 'button'> = SheerProps<As, PopoverDismissOptions>;
