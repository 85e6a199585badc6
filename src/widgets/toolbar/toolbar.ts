import * as Ariakit from '@ariakit/react';
import type { SheerComponent } from '../../slot/types.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../create-part.js';
import { toolbar } from './toolbar.css.js';

type StoreOptions = Pick<
  Ariakit.ToolbarStoreProps,
  'focusWrap' | 'focusShift' | 'activeId' | 'defaultActiveId' | 'setActiveId'
>;

export interface ToolbarOptions extends BehaviourOptions<Ariakit.ToolbarOptions>, StoreOptions {}

// Ariakit takes these on a store alone.
function useToolbar({
  focusWrap,
  focusShift,
  activeId,
  defaultActiveId,
  setActiveId,
  ...props
}: ToolbarOptions & AnyProps): AnyProps {
  const options = { focusWrap, focusShift, activeId, defaultActiveId, setActiveId };
  const hasOptions = Object.values(options).some((value) => value !== undefined);
  const provided = Ariakit.useToolbarContext();
  const store = Ariakit.useToolbarStore({
    ...options,
    store: hasOptions ? (props.store ?? provided) : undefined,
  } as Ariakit.ToolbarStoreProps);
  return { ...(props.rtl && { dir: 'rtl' }), ...props, ...(hasOptions && { store }) };
}

/** Controls with one tab stop, and arrow keys between them. A `div` by default. */
export const Toolbar: SheerComponent<'div', ToolbarOptions> = /* @__PURE__ */ createPart({
  name: 'Toolbar',
  as: 'div',
  recipe: toolbar,
  behaviour: Ariakit.Toolbar,
  useProps: useToolbar,
});
