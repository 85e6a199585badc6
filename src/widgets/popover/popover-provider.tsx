import * as Ariakit from '@ariakit/react';
import { createContext, useContext, type ReactNode } from 'react';

// Ariakit's own context for popovers also holds the store of any menu, tooltip or combobox in between.
export const PopoverContext = /* @__PURE__ */ createContext<Ariakit.PopoverStore | undefined>(undefined);

/** Holds the state of a Popover. It renders no element. */
export function PopoverProvider({ children, ...options }: Ariakit.PopoverProviderProps): ReactNode {
  return <PopoverContext.Provider value={Ariakit.usePopoverStore(options)}>{children}</PopoverContext.Provider>;
}

/** The store that a part belongs to. */
export function usePopover(given: Ariakit.PopoverStore | undefined): Ariakit.PopoverStore | undefined {
  const provided = useContext(PopoverContext);
  return given ?? provided;
}
