import { useStoreState, type DialogOptions, type DialogStore } from '@ariakit/react';
import { useEffect, useRef, useState } from 'react';
import { allows } from '../allows.js';

/** Closes a popup at a click on the blank page beyond the body, which Ariakit does not count as outside. */
export function useBlankClick(
  store: DialogStore | undefined,
  hideOnInteractOutside: DialogOptions['hideOnInteractOutside'],
): Pick<DialogOptions, 'autoFocusOnHide'> {
  const page = useStoreState(store, (state) => state?.open && state.contentElement?.ownerDocument.documentElement);
  const [clickedAway, setClickedAway] = useState(false);
  const pressed = useRef<EventTarget | null>(null);

  useEffect(() => {
    if (!store || !page) return undefined;
    const onMouseDown = (event: MouseEvent): void => void (pressed.current = event.target);
    const onClick = (event: MouseEvent): void => {
      // A drag that starts in the popup may also end in a click on the page.
      if (event.target !== page || pressed.current !== page || !allows(hideOnInteractOutside, event)) return;
      store.hide();
      setClickedAway(!store.getState().open);
    };
    page.addEventListener('mousedown', onMouseDown, true);
    page.addEventListener('click', onClick);
    return () => {
      page.removeEventListener('mousedown', onMouseDown, true);
      page.removeEventListener('click', onClick);
    };
  }, [store, page, hideOnInteractOutside]);

  if (page && clickedAway) setClickedAway(false);
  // As after any other click outside, the focus stays away from the opener.
  return clickedAway ? { autoFocusOnHide: false } : {};
}
