import * as Ariakit from '@ariakit/react';
import { createContext, useContext, useState, type ReactElement, type ReactNode } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../create-part.js';
import { useEffectBeforePaint } from '../effect-before-paint.js';
import { useDirection } from '../use-direction.js';
import { toolbar } from './toolbar.css.js';

type StoreOptions = Pick<
  Ariakit.ToolbarStoreProps,
  'focusWrap' | 'focusShift' | 'activeId' | 'defaultActiveId' | 'setActiveId'
>;

export interface ToolbarOptions extends BehaviourOptions<Ariakit.ToolbarOptions>, StoreOptions {}

// Ariakit has one context for the store of a provider, which a toolbar shares, and that of an outer toolbar.
const OuterToolbarContext = /* @__PURE__ */ createContext<Ariakit.ToolbarStore | undefined>(undefined);

function Inside({ children }: { children: ReactNode }): ReactNode {
  return <OuterToolbarContext.Provider value={Ariakit.useToolbarContext()}>{children}</OuterToolbarContext.Provider>;
}

const wrapElement = (element: ReactElement): ReactElement => <Inside>{element}</Inside>;

function useProvidedStore(): Ariakit.ToolbarStore | undefined {
  const nearest = Ariakit.useToolbarContext();
  return nearest === useContext(OuterToolbarContext) ? undefined : nearest;
}

// Ariakit takes some of these options on a store alone.
function useToolbar({
  store: given,
  orientation,
  virtualFocus,
  focusLoop,
  rtl,
  focusWrap,
  focusShift,
  activeId,
  defaultActiveId,
  setActiveId,
  ...props
}: ToolbarOptions & AnyProps): AnyProps {
  const provided = useProvidedStore();
  const shared = given ?? provided;
  const options = { orientation, virtualFocus, focusLoop, rtl, focusWrap, focusShift, activeId, setActiveId };
  const store = Ariakit.useToolbarStore({
    ...options,
    ...(shared ? { store: shared } : { defaultActiveId }),
  } as Ariakit.ToolbarStoreProps);

  // A store that extends another may have no default, so the other is given it.
  const [firstActiveId] = useState(defaultActiveId);
  useEffectBeforePaint(() => {
    if (firstActiveId !== undefined) shared?.setActiveId(firstActiveId);
  }, [shared, firstActiveId]);

  const direction = useDirection(store);
  return { ...mergeProps(rtl === false ? {} : direction, props), store, wrapElement };
}

/** Controls with one tab stop, and arrow keys between them. A `div` by default. */
export const Toolbar: SheerComponent<'div', ToolbarOptions> = /* @__PURE__ */ createPart({
  name: 'Toolbar',
  as: 'div',
  recipe: toolbar,
  behaviour: Ariakit.Toolbar,
  useProps: useToolbar,
});
