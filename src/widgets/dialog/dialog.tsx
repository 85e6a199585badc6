import * as Ariakit from '@ariakit/react';
import { useMemo, type ReactElement } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import { tagOf } from '../../slot/target.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { focusAtStart } from '../shared/overlays/first-focus.js';
import { MenuBoundary } from '../shared/overlays/menu-boundary.js';
import { useBlankClick } from '../shared/overlays/use-blank-click.js';
import { useClickHold } from '../shared/overlays/use-click-hold.js';
import { useEscape } from '../shared/overlays/use-escape.js';
import { onlyTrulyOutside, ownClicks, stopPropagation, useOwnEvents } from '../shared/overlays/use-own-events.js';
import { usePortal } from '../shared/overlays/use-portal.js';
import { createDialogFocus } from './dialog-focus.js';
import { DialogLayer } from './dialog-layer.js';
import { DialogContext, useDialog } from './dialog-provider.js';
import { dialog } from './dialog.css.js';
import { endAsDialog } from './end-as-dialog.js';
import { useBackdrop } from './use-backdrop.js';
import { useCancel } from './use-cancel.js';
import { useModality } from './use-modality.js';
import { Shield, usePersistent } from './use-persistent.js';

export interface DialogOptions extends Omit<BehaviourOptions<Ariakit.DialogOptions>, 'backdrop'> {
  /** `false` leaves the page behind a modal dialog undimmed. */
  backdrop?: boolean | undefined;
}

/** What Dialog and Drawer add to Ariakit's Dialog. */
export function useDialogProps({
  modal: wantsModal = true,
  backdrop = true,
  ...props
}: DialogOptions & AnyProps): AnyProps {
  const given = useDialog(props.store);
  const own = Ariakit.useDialogStore(given || props.open === undefined ? {} : { open: props.open });
  const store = given ?? own;
  const { onOpen, getOpeners, ...focus } = useMemo(() => createDialogFocus(store), [store]);

  const { isRendered, modal, isNative, inertsPage, mayFocus } = useModality(store, wantsModal, props);
  const hasShield = modal && Boolean(props.getPersistentElements);
  const persistent = usePersistent(store, hasShield ? props.getPersistentElements : undefined);

  const hasBackdrop = hasShield || (modal && isNative);
  const hideOnInteractOutside =
    hasBackdrop || !isRendered ? false : onlyTrulyOutside(store, props.hideOnInteractOutside);
  const backdropHandlers = useBackdrop(store, hasBackdrop && props.hideOnInteractOutside);
  const onCancel = useCancel(store, modal && isNative, props.hideOnEscape);
  const { isHeld, onClickCapture } = useClickHold(store);
  const { ref, handlers } = useOwnEvents();

  const wrapElement = (element: ReactElement<{ id?: string }>): ReactElement => (
    // A Dialog inside this one is another dialog.
    <DialogContext.Provider value={undefined}>
      {hasShield && <Shield shieldRef={persistent.shieldRef} handlers={backdropHandlers} />}
      <DialogLayer
        id={element.props.id}
        openPhase={hasShield ? 'inertPage' : modal ? 'modal' : 'modeless'}
        hidden={props.hidden as boolean | undefined}
        alwaysVisible={props.alwaysVisible}
        onOpen={onOpen}
        getOpeners={getOpeners}
      />
      <MenuBoundary>{element}</MenuBoundary>
    </DialogContext.Provider>
  );

  const defaults = {
    unmountOnHide: true,
    portal: false,
    preventBodyScroll: modal,
    'data-undimmed': wantsModal && backdrop ? undefined : '',
    ...focus,
    ...backdropHandlers,
    onCancel,
    onClickCapture,
    wrapElement,
  };
  return {
    ...mergeProps(
      { ...ownClicks, ref, ...(tagOf(Dialog, props) && handlers) },
      mergeProps(defaults, endAsDialog(props)),
    ),
    ...(isHeld && { unmountOnHide: false }),
    ...(!isRendered && { preventBodyScroll: false }),
    store,
    modal: inertsPage,
    backdrop: false,
    hideOnInteractOutside,
    ...persistent.options,
    ...(mayFocus ? focusAtStart(store, props) : { autoFocusOnShow: false }),
    ...useEscape(store, props),
    ...useBlankClick(store, hideOnInteractOutside && props.hideOnInteractOutside),
    ...usePortal(store, props),
  };
}

// React bubbles these, though the browser does not, and a `dialog` around this one would take them for its own.
const ownClosing = { onClose: stopPropagation, onCancel: stopPropagation };

/** A native dialog has its role, and can take the focus. HTML forbids it a `tabindex`. */
export function adjustNative(html: AnyProps, tag: string | undefined): AnyProps {
  if (tag !== 'dialog') return html;
  return { ...mergeProps(ownClosing, html), role: html.role === 'dialog' ? undefined : html.role, tabIndex: undefined };
}

/** A window over the page, modal by default. A `dialog`, also where a Sheer layout is its `as` or `render`. */
export const Dialog: SheerComponent<'dialog', DialogOptions> = /* @__PURE__ */ createPart({
  name: 'Dialog',
  as: 'dialog',
  recipe: dialog,
  behaviour: Ariakit.Dialog,
  useProps: useDialogProps,
  adjust: adjustNative,
  outOfFlow: true,
  compile: {},
});
