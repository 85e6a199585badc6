import * as Ariakit from '@ariakit/react';
import { createContext, useContext, useMemo, type ReactElement } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { useDirection } from '../shared/use-direction.js';
import { usePopup } from '../shared/overlays/use-popup.js';
import { ListContext } from './combobox-item.js';
import { useCombobox } from './combobox-provider.js';
import { comboboxList, comboboxPopover } from './combobox.css.js';
import { useMatchesInside } from './matches.js';

export interface ComboboxListOptions extends BehaviourOptions<Ariakit.ComboboxListOptions> {}
export interface ComboboxPopoverOptions extends BehaviourOptions<Ariakit.ComboboxPopoverOptions> {}

/** The store of the popover around a list. Such a list comes and goes with it. */
const PopoverContext = /* @__PURE__ */ createContext<Ariakit.ComboboxStore | undefined>(undefined);

function useOptions(props: ComboboxListOptions & AnyProps, isPopover: boolean): AnyProps {
  const { store, columns, empty } = useCombobox(props.store);
  // The empty state is an option, which only a listbox may hold.
  const role = props.role ?? (columns ? (empty ? 'listbox' : 'grid') : undefined);
  const several = Ariakit.useStoreState(store, (state) => Array.isArray(state?.selectedValue));
  const kind = useMemo(() => ({ grid: role === 'grid', several }), [role, several]);
  const wrapElement = (element: ReactElement): ReactElement => (
    <PopoverContext.Provider value={isPopover ? store : undefined}>
      <ListContext.Provider value={kind}>{element}</ListContext.Provider>
    </PopoverContext.Provider>
  );
  const filled = useMatchesInside(props, columns);
  return mergeProps({ role, wrapElement, style: columns ? { '--sh-columns': columns } : undefined }, filled);
}

function useList(props: ComboboxListOptions & AnyProps): AnyProps {
  const { store } = useCombobox(props.store);
  const inPopover = useContext(PopoverContext) === store;
  const { alwaysVisible = !inPopover } = props;
  return { ...useOptions(props, false), alwaysVisible, 'data-always-visible': alwaysVisible ? '' : undefined };
}

// None at the sides, so that it stays level with a field that reaches the edge of the screen.
const overflowPadding = { top: 8, bottom: 8 };

function usePopover(props: ComboboxPopoverOptions & AnyProps): AnyProps {
  const { store, tooShort } = useCombobox(props.store);
  const { dir } = useDirection(store);
  return usePopup(
    store,
    { ...mergeProps({ overflowPadding }, useOptions(props, true)), ...(tooShort && { hidden: true }) },
    dir,
  );
}

/** An always-visible list of options. With no children, it renders the matches. A `div` by default. */
export const ComboboxList: SheerComponent<'div', ComboboxListOptions> = /* @__PURE__ */ createPart({
  name: 'ComboboxList',
  as: 'div',
  recipe: comboboxList,
  behaviour: Ariakit.ComboboxList,
  useProps: useList,
});

/** A popup list of options. With no children, it renders the matches. A `div` by default. */
export const ComboboxPopover: SheerComponent<'div', ComboboxPopoverOptions> = /* @__PURE__ */ createPart({
  name: 'ComboboxPopover',
  as: 'div',
  recipe: comboboxPopover,
  behaviour: Ariakit.ComboboxPopover,
  useProps: usePopover,
  outOfFlow: true,
});
