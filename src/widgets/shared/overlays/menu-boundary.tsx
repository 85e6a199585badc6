// Ariakit makes a submenu of any menu below another's provider. One in a dialog or a popover is not.
import { useMenuContext, type MenuStore } from '@ariakit/react';
import { createContext, useContext, type ReactNode } from 'react';

const MenuOutsideContext = /* @__PURE__ */ createContext<MenuStore | undefined>(undefined);

/** Stops the menus inside it from becoming submenus of those around it. */
export function MenuBoundary({ children }: { children: ReactNode }): ReactNode {
  return <MenuOutsideContext.Provider value={useMenuContext()}>{children}</MenuOutsideContext.Provider>;
}

/** The menu that a menu made here is a submenu of. */
export function useParentMenu(): MenuStore | null {
  const nearest = useMenuContext();
  const outside = useContext(MenuOutsideContext);
  return nearest && nearest !== outside ? nearest : null;
}
