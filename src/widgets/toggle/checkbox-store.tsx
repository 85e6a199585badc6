// Ariakit's store does not tell its default value, nor whether the app controls it. A form's reset needs both.
import * as Ariakit from '@ariakit/react';
import { createContext, useContext, useState, type ReactNode } from 'react';

type Stored = Ariakit.CheckboxStoreState['value'];

const defaults = /* @__PURE__ */ new WeakMap<Ariakit.CheckboxStore, Stored>();

/** The store as it was made. Ariakit's provider hands down a copy. */
const StoreContext = /* @__PURE__ */ createContext<Ariakit.CheckboxStore | undefined>(undefined);

function useStore(props: Ariakit.CheckboxStoreProps = {}): Ariakit.CheckboxStore {
  const store = Ariakit.useCheckboxStore(props);
  const [first] = useState(store.getState().value);
  const inherited = props.store ? defaults.get(props.store as Ariakit.CheckboxStore) : (props.defaultValue ?? first);
  if (props.value === undefined && inherited !== undefined) defaults.set(store, inherited);
  else defaults.delete(store);
  return store;
}

function Provider({ children, ...options }: Ariakit.CheckboxProviderProps): ReactNode {
  const store = useStore(options);
  return (
    <Ariakit.CheckboxProvider store={store}>
      <StoreContext.Provider value={store}>{children}</StoreContext.Provider>
    </Ariakit.CheckboxProvider>
  );
}

/** The state of one Toggle or of several: a boolean, one value or an array. */
export const useCheckboxStore = useStore as typeof Ariakit.useCheckboxStore;

/** Holds that state for the Toggles inside it. It renders no element. */
export const CheckboxProvider = Provider as typeof Ariakit.CheckboxProvider;

/** Finds the value that a reset gives to the `given` store or the provider's, or `undefined` if it is controlled. */
export function useDefaultValue(given: Ariakit.CheckboxStore | undefined): () => Stored | undefined {
  const provided = useContext(StoreContext);
  const store = given ?? provided;
  return () => store && defaults.get(store);
}
