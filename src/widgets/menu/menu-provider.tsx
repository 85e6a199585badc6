import * as Ariakit from '@ariakit/react';
import type { ReactElement } from 'react';
import { useParentMenu } from '../menu-boundary.js';

function useOptions<Options extends Ariakit.MenuStoreProps>(options: Options): Options {
  const nearest = useParentMenu();
  return { ...options, parent: options.parent === undefined ? nearest : options.parent };
}

function useStore(options: Ariakit.MenuStoreProps = {}): Ariakit.MenuStore {
  return Ariakit.useMenuStore(useOptions(options));
}

function Provider(props: Ariakit.MenuProviderProps): ReactElement {
  return <Ariakit.MenuProvider {...useOptions(props)} />;
}

// Ariakit's own types follow the shape of `values`.

/** Holds the state of a Menu outside it. */
export const useMenuStore = useStore as typeof Ariakit.useMenuStore;

/** Holds the state of a Menu. It renders no element. */
export const MenuProvider = Provider as typeof Ariakit.MenuProvider;
