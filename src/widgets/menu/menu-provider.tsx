import * as Ariakit from '@ariakit/react';
import { useState, type ReactElement } from 'react';
import { useEffectBeforePaint } from '../shared/effect-before-paint.js';
import { useParentMenu } from '../shared/overlays/menu-boundary.js';

function useOptions<Options extends Ariakit.MenuStoreProps>(options: Options): Options {
  const nearest = useParentMenu();
  return { ...options, parent: options.parent === undefined ? nearest : options.parent };
}

/** A submenu shares its parent's values, so its defaults go there, for the names that have no value yet. */
function useSharedDefaults<Options extends Ariakit.MenuStoreProps>(options: Options): Options {
  const { parent, defaultValues } = options;
  const [defaults] = useState(defaultValues);
  useEffectBeforePaint(() => {
    if (!parent || !defaults) return;
    const { values } = parent.getState();
    const missing = Object.entries(defaults).filter(([name]) => values[name] === undefined);
    if (missing.length) parent.setValues({ ...values, ...Object.fromEntries(missing) });
  }, [parent, defaults]);
  return parent ? { ...options, defaultValues: undefined } : options;
}

function useStore(options: Ariakit.MenuStoreProps = {}): Ariakit.MenuStore {
  return Ariakit.useMenuStore(useSharedDefaults(useOptions(options)));
}

function Provider(props: Ariakit.MenuProviderProps): ReactElement {
  return <Ariakit.MenuProvider {...useSharedDefaults(useOptions(props))} />;
}

// Ariakit's own types follow the shape of `values`.

/** Holds the state of a Menu outside it. */
export const useMenuStore = useStore as typeof Ariakit.useMenuStore;

/** Holds the state of a Menu. It renders no element. */
export const MenuProvider = Provider as typeof Ariakit.MenuProvider;
