import * as Ariakit from '@ariakit/react';
import { createContext, useContext, useState, type ReactNode } from 'react';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';

// Ariakit has one context for the store of a provider, which a toolbar shares, and that of an outer toolbar.
const OuterToolbarContext = /* @__PURE__ */ createContext<Ariakit.ToolbarStore | undefined>(undefined);

/** Stands inside a toolbar, so that one within it can tell that toolbar's store from a provider's. */
export function InsideToolbar({ children }: { children: ReactNode }): ReactNode {
  return <OuterToolbarContext.Provider value={Ariakit.useToolbarContext()}>{children}</OuterToolbarContext.Provider>;
}

function useProvidedStore(): Ariakit.ToolbarStore | undefined {
  const nearest = Ariakit.useToolbarContext();
  return nearest === useContext(OuterToolbarContext) ? undefined : nearest;
}

/** A toolbar's store, from its own options and from the store that it is given or provided with. */
export function useToolbarState({
  store: given,
  activeId,
  setActiveId,
  defaultActiveId,
  ...settings
}: Ariakit.ToolbarStoreProps): Ariakit.ToolbarStore {
  const provided = useProvidedStore();
  const shared = given ?? provided;

  // Two stores that each insist on a value of their own would overwrite each other for ever. So after
  // the first render, which a server needs, a shared store is only told of the settings as they change.
  const [started, setStarted] = useState(false);
  const store = Ariakit.useToolbarStore({
    ...(!(shared && started) && settings),
    ...(shared ? { store: shared } : { defaultActiveId }),
    activeId,
    setActiveId,
  } as Ariakit.ToolbarStoreProps);

  // As text, which leaves out those not given and compares by value.
  const written = JSON.stringify(settings);
  useEffectBeforePaint(() => {
    if (!shared) return;
    setStarted(true);
    for (const [key, value] of Object.entries(JSON.parse(written) as object))
      store.setState(key as never, value as never);
  }, [shared, store, written]);

  // A store that extends another may have no default, so that is told too.
  const [firstActiveId] = useState(defaultActiveId);
  useEffectBeforePaint(() => {
    if (firstActiveId !== undefined) shared?.setState('activeId', firstActiveId);
  }, [shared, firstActiveId]);

  return store;
}
