import * as Ariakit from '@ariakit/react';
import { useEffect } from 'react';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { isRightToLeft } from '../shared/use-direction.js';
import { menuButton } from './menu.css.js';

export interface MenuButtonOptions extends BehaviourOptions<Ariakit.MenuButtonOptions> {}

/** Ariakit opens a submenu to the right in any direction, and takes the arrow keys from that side. */
function useSubmenuSide(store: Ariakit.MenuStore | undefined): void {
  const parentIsOpen = Ariakit.useStoreState(store?.parent, 'open');
  const opener = Ariakit.useStoreState(store, 'disclosureElement');
  useEffect(() => {
    if (!store || !opener || !parentIsOpen) return undefined;
    const { placement, rtl } = store.getState();
    if (placement !== 'right-start' || !(rtl || isRightToLeft(opener))) return undefined;
    // A store that was given its `placement` puts that back.
    store.setState('placement', 'left-start');
    return () => store.setState('placement', (side) => (side === 'left-start' ? placement : side));
  }, [store, opener, parentIsOpen]);
}

function useMenuButton(props: MenuButtonOptions & AnyProps): AnyProps {
  const provided = Ariakit.useMenuContext();
  const store = props.store ?? provided;
  useSubmenuSide(store);
  if (!store?.parent || props.as || props.asChild || props.render || typeof props.children === 'function') return props;
  // VoiceOver clicks twice on a native button that is a menu item. The type came from a MenuItem that expected one.
  return { ...props, as: 'div', type: undefined };
}

/** Opens a Menu. A `button` by default, and a `div` for a submenu. */
export const MenuButton: SheerComponent<'button', MenuButtonOptions> = /* @__PURE__ */ createPart({
  name: 'MenuButton',
  as: 'button',
  recipe: menuButton,
  behaviour: Ariakit.MenuButton,
  useProps: useMenuButton,
});
