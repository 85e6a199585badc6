import * as Ariakit from '@ariakit/react';
import type { ReactElement } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { useDirection } from '../shared/use-direction.js';
import { toolbar } from './toolbar.css.js';
import { InsideToolbar, useToolbarState } from './use-toolbar-state.js';

type StoreOptions = Pick<
  Ariakit.ToolbarStoreProps,
  'focusWrap' | 'focusShift' | 'activeId' | 'defaultActiveId' | 'setActiveId'
>;

export interface ToolbarOptions extends BehaviourOptions<Ariakit.ToolbarOptions>, StoreOptions {}

const wrapElement = (element: ReactElement): ReactElement => <InsideToolbar>{element}</InsideToolbar>;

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
  const settings = { orientation, virtualFocus, focusLoop, rtl, focusWrap, focusShift };
  const store = useToolbarState({
    store: given,
    activeId,
    defaultActiveId,
    setActiveId,
    ...settings,
  } as Ariakit.ToolbarStoreProps);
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
  compile: {},
});
