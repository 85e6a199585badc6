import * as Ariakit from '@ariakit/react';
import { createContext, useContext, type ReactNode } from 'react';

// Ariakit's own context for dialogs also holds the store of any menu, tooltip or combobox in between.
export const DialogContext = /* @__PURE__ */ createContext<Ariakit.DialogStore | undefined>(undefined);

/** Holds the state of a Dialog. It renders no element. */
export function DialogProvider({ children, ...options }: Ariakit.DialogProviderProps): ReactNode {
  return <DialogContext.Provider value={Ariakit.useDialogStore(options)}>{children}</DialogContext.Provider>;
}

/** The store that a part belongs to. */
export function useDialog(given: Ariakit.DialogStore | undefined): Ariakit.DialogStore | undefined {
  const provided = useContext(DialogContext);
  return given ?? provided;
}
