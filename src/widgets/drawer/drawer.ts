import * as Ariakit from '@ariakit/react';
import type { SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { createPart } from '../shared/create-part.js';
import { adjustNative, useDialogProps, type DialogOptions } from '../dialog/dialog.js';
import { drawer } from './drawer.css.js';

export interface DrawerOptions extends DialogOptions {
  /** The edge of the screen that it stands at. `end` by default, which is the right in left-to-right text. */
  side?: 'end' | 'start' | 'top' | 'bottom' | undefined;
}

export type DrawerProps<As extends Tag = 'dialog'> = SheerProps<As, DrawerOptions>;

/** A Dialog that slides in at an edge of the screen. It takes Dialog's options and parts. A `dialog` by default. */
export const Drawer: SheerComponent<'dialog', DrawerOptions> = /* @__PURE__ */ createPart({
  name: 'Drawer',
  as: 'dialog',
  recipe: drawer,
  behaviour: Ariakit.Dialog,
  useProps: useDialogProps,
  adjust: adjustNative,
  outOfFlow: true,
  compile: {},
});
