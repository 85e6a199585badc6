import * as Ariakit from '@ariakit/react';
import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import { isElement, resolveLazy } from '../../slot/children.js';
import { mergeProps } from '../../slot/merge-props.js';
import { mapContent } from '../../slot/target.js';
import type { SheerComponent } from '../../slot/types.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../create-part.js';
import { usePopup } from '../use-popup.js';
import { ComboboxEmpty, ComboboxItem, ComboboxRow, InGridContext } from './combobox-item.js';
import { MatchesContext, useCombobox } from './combobox-provider.js';
import { comboboxList, comboboxPopover } from './combobox.css.js';

export interface ComboboxListOptions extends BehaviourOptions<Ariakit.ComboboxListOptions> {}
export interface ComboboxPopoverOptions extends BehaviourOptions<Ariakit.ComboboxPopoverOptions> {}

/** The store of the popover around a list. Such a list comes and goes with it. */
const PopoverContext = /* @__PURE__ */ createContext<Ariakit.ComboboxStore | undefined>(undefined);

function Matches({ columns }: { columns: number | undefined }): ReactNode {
  const items = (useContext(MatchesContext) ?? []).map((value) => <ComboboxItem key={value} value={value} />);
  if (!columns) return items;
  return Array.from({ length: Math.ceil(items.length / columns) }, (_, row) => (
    <ComboboxRow key={row}>{items.slice(row * columns, (row + 1) * columns)}</ComboboxRow>
  ));
}

function leavesRoomForMatches(children: unknown): boolean {
  const child = resolveLazy(children);
  return child === undefined || (isElement(child) && resolveLazy(child.type) === ComboboxEmpty);
}

function useOptions(props: ComboboxListOptions & AnyProps, isPopover: boolean): AnyProps {
  const { store, columns, empty } = useCombobox(props.store);
  // The empty state is an option, which only a listbox may hold.
  const role = props.role ?? (columns ? (empty ? 'listbox' : 'grid') : undefined);
  const wrapElement = (element: ReactElement): ReactElement => (
    <PopoverContext.Provider value={isPopover ? store : undefined}>
      <InGridContext.Provider value={role === 'grid'}>{element}</InGridContext.Provider>
    </PopoverContext.Provider>
  );
  const filled = mapContent(props, (children) =>
    leavesRoomForMatches(children) ? (
      <>
        <Matches columns={columns} />
        {children as ReactNode}
      </>
    ) : (
      children
    ),
  );
  return mergeProps({ role, wrapElement, style: columns ? { '--sh-columns': columns } : undefined }, filled);
}

function useList(props: ComboboxListOptions & AnyProps): AnyProps {
  const { store } = useCombobox(props.store);
  const inPopover = useContext(PopoverContext) === store;
  const { alwaysVisible = !inPopover } = props;
  return { ...useOptions(props, false), alwaysVisible, 'data-always-visible': alwaysVisible ? '' : undefined };
}

function usePopover(props: ComboboxPopoverOptions & AnyProps): AnyProps {
  return usePopup(useCombobox(props.store).store, useOptions(props, true));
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
