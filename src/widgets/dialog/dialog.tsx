import * as Ariakit from '@ariakit/react';
import { useMemo, type ReactElement } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../create-part.js';
import { MenuBoundary } from '../menu-boundary.js';
import { useBlankClick } from '../use-blank-click.js';
import { useEscape } from '../use-escape.js';
import { usePortal } from '../use-portal.js';
import { createDialogFocus } from './dialog-focus.js';
import { DialogLayer } from './dialog-layer.js';
import { DialogContext, useDialog } from './dialog-provider.js';
import { dialog } from './dialog.css.js';
import { endAsDialog } from './end-as-dialog.js';
import { isNativeDialog } from './show-dialog.js';
import { useBackdrop } from './use-backdrop.js';
import { useCancel } from './use-cancel.js';

export interface DialogOptions extends Omit<BehaviourOptions<Ariakit.DialogOptions>, 'backdrop'> {
  /** `false` leaves the page behind a modal dialog undimmed. */
  backdrop?: boolean | undefined;
}

function useDialogProps({ modal = true, backdrop = true, ...props }: DialogOptions & AnyProps): AnyProps {
  const given = useDialog(props.store);
  const own = Ariakit.useDialogStore(given || props.open === undefined ? {} : { open: props.open });
  const store = given ?? own;
  const { onOpen, ...focus } = useMemo(() => createDialogFocus(store), [store]);

  // The browser makes a `dialog` modal. For any other element Ariakit does, by making the rest inert.
  const isNative = Ariakit.useStoreState(
    store,
    (state) => !state.contentElement || isNativeDialog(state.contentElement),
  );
  const nativeModal = modal && isNative;
  const hideOnInteractOutside = nativeModal ? false : props.hideOnInteractOutside;
  const backdropHandlers = useBackdrop(store, nativeModal && props.hideOnInteractOutside);
  const onCancel = useCancel(store, nativeModal, props.hideOnEscape);

  const wrapElement = (element: ReactElement<{ id?: string }>): ReactElement => (
    // A Dialog inside this one is another dialog.
    <DialogContext.Provider value={undefined}>
      <DialogLayer
        id={element.props.id}
        modal={modal}
        hidden={props.hidden as boolean | undefined}
        alwaysVisible={props.alwaysVisible}
        onOpen={onOpen}
      />
      <MenuBoundary>{element}</MenuBoundary>
    </DialogContext.Provider>
  );

  const defaults = {
    unmountOnHide: true,
    portal: false,
    preventBodyScroll: modal,
    'data-undimmed': modal && backdrop ? undefined : '',
    ...focus,
    ...backdropHandlers,
    onCancel,
    wrapElement,
  };
  return {
    ...mergeProps(defaults, endAsDialog(props)),
    store,
    modal: modal && !isNative,
    backdrop: false,
    hideOnInteractOutside,
    ...useEscape(store, props),
    ...useBlankClick(store, hideOnInteractOutside),
    ...usePortal(store, props),
  };
}

/** A native dialog has its role, and can take the focus. HTML forbids it a `tabindex`. */
function dropRedundant(html: AnyProps, tag: string | undefined): AnyProps {
  if (tag !== 'dialog') return html;
  return { ...html, role: html.role === 'dialog' ? undefined : html.role, tabIndex: undefined };
}

/** A window over the page, modal by default. A `dialog`, also where a Sheer layout is its `as` or `render`. */
export const Dialog: SheerComponent<'dialog', DialogOptions> = /* @__PURE__ */ createPart({
  name: 'Dialog',
  as: 'dialog',
  recipe: dialog,
  behaviour: Ariakit.Dialog,
  useProps: useDialogProps,
  adjust: dropRedundant,
  outOfFlow: true,
  compile: {},
});
