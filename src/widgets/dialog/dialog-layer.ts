import { useDialogContext, useStoreState } from '@ariakit/react';
import { useEffect, useReducer, useRef } from 'react';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { useRecentOpeners } from '../shared/overlays/recent-openers.js';
import { isNativeDialog, showDialog, type Phase } from './show-dialog.js';

interface DialogLayerProps {
  id: string | undefined;
  /** How it is shown while it is open. */
  openPhase: Phase;
  hidden: boolean | undefined;
  alwaysVisible: boolean | undefined;
  /** Called just before the dialog opens, while the focus is still on its opener. */
  onOpen: (element: HTMLElement) => void;
  getOpeners: () => HTMLElement[];
}

/**
 * Keeps a Dialog's element in step with its store. It renders nothing, and stands just before that
 * element, so its effects come first: the dialog is open when React acts on an `autoFocus` inside
 * it, and closed when Ariakit returns the focus to the page.
 */
export function DialogLayer({ id, openPhase, hidden, alwaysVisible, onOpen, getOpeners }: DialogLayerProps): null {
  const store = useDialogContext()!;
  const open = useStoreState(store, 'open');
  const mounted = useStoreState(store, 'mounted');
  const content = useStoreState(store, 'contentElement');
  const [closings, countClosing] = useReducer((count: number) => count + 1, 0);

  let phase: Phase | undefined;
  if (hidden) phase = undefined;
  else if (open) phase = openPhase;
  else if (mounted || alwaysVisible || hidden === false) phase = 'leaving';

  const shown = useRef<{ element: HTMLElement; phase: Phase; closings: number; hide: () => void }>(undefined);
  useEffectBeforePaint(() => {
    // In the first commit, the store has yet to hear of the element.
    const element = content?.isConnected ? content : document.getElementById(id ?? '');
    const last = shown.current;
    if (last && last.element === element && last.phase === phase && last.closings === closings) return;
    last?.hide();
    if (element && open && (!last || last.phase === 'leaving')) onOpen(element);
    shown.current = element && phase ? { element, phase, closings, hide: showDialog(element, phase) } : undefined;
  });
  useEffectBeforePaint(
    () => () => {
      shown.current?.hide();
      shown.current = undefined;
    },
    [],
  );

  useRecentOpeners(open, getOpeners);

  useEffect(() => {
    if (!open || !content || !isNativeDialog(content)) return undefined;
    // By `<form method="dialog">` or `close()`. If the store refuses to follow, the count opens it again.
    const onClose = (event: Event): void => {
      // Ariakit's own `close` event is a request, and so can be cancelled.
      if (event.cancelable || content.open) return;
      store.hide();
      countClosing();
    };
    content.addEventListener('close', onClose);
    return () => content.removeEventListener('close', onClose);
  }, [store, open, content]);

  return null;
}
