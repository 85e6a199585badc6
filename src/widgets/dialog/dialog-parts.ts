import * as Ariakit from '@ariakit/react';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { cornerClasses, withCornerCross } from '../shared/overlays/corner-dismiss.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { useDialog } from './dialog-provider.js';
import { dialogDescription, dialogDisclosure, dialogDismiss, dialogHeading } from './dialog.css.js';

export interface DialogDisclosureOptions extends BehaviourOptions<Ariakit.DialogDisclosureOptions> {}
export interface DialogHeadingOptions extends BehaviourOptions<Ariakit.DialogHeadingOptions> {}
export interface DialogDescriptionOptions extends BehaviourOptions<Ariakit.DialogDescriptionOptions> {}
export interface DialogDismissOptions extends BehaviourOptions<Ariakit.DialogDismissOptions> {}

function useDisclosure(props: DialogDisclosureOptions & AnyProps): AnyProps {
  return { ...props, store: useDialog(props.store) };
}

/** Opens a Dialog. A `button` by default. */
export const DialogDisclosure: SheerComponent<'button', DialogDisclosureOptions> = /* @__PURE__ */ createPart({
  name: 'DialogDisclosure',
  as: 'button',
  recipe: dialogDisclosure,
  behaviour: Ariakit.DialogDisclosure,
  useProps: useDisclosure,
});

/** Names its Dialog. An `h2` by default. */
export const DialogHeading: SheerComponent<'h2', DialogHeadingOptions> = /* @__PURE__ */ createPart({
  name: 'DialogHeading',
  as: 'h2',
  recipe: dialogHeading,
  behaviour: Ariakit.DialogHeading,
});

/** Describes its Dialog. A `p` by default. */
export const DialogDescription: SheerComponent<'p', DialogDescriptionOptions> = /* @__PURE__ */ createPart({
  name: 'DialogDescription',
  as: 'p',
  recipe: dialogDescription,
  behaviour: Ariakit.DialogDescription,
});

/** Closes its Dialog. A `button` by default, and with no children a cross in the corner. */
export const DialogDismiss: SheerComponent<'button', DialogDismissOptions> = /* @__PURE__ */ createPart({
  name: 'DialogDismiss',
  as: 'button',
  recipe: dialogDismiss,
  behaviour: Ariakit.DialogDismiss,
  useProps: withCornerCross,
  ownClasses: cornerClasses,
});
