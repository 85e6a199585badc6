import * as Ariakit from '@ariakit/react';
import { createContext, useContext, type KeyboardEvent, type ReactNode } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import { mapContent } from '../../slot/target.js';
import type { SheerComponent } from '../../slot/types.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../create-part.js';
import { useCombobox } from './combobox-provider.js';
import { comboboxEmpty, comboboxGroup, comboboxItem, comboboxRow } from './combobox.css.js';
import { moveToEnd } from './move-to-end.js';

export interface ComboboxItemOptions extends BehaviourOptions<Ariakit.ComboboxItemOptions> {}
export interface ComboboxRowOptions extends BehaviourOptions<Ariakit.ComboboxRowOptions> {}
export interface ComboboxGroupOptions extends BehaviourOptions<Ariakit.ComboboxGroupOptions> {
  /** A heading above the group's items, which also names the group. */
  label?: ReactNode;
}

/** Whether the list around an item has the role `grid`. */
export const InGridContext = /* @__PURE__ */ createContext(false);

function useItem(props: ComboboxItemOptions & AnyProps): AnyProps {
  const { store } = useCombobox(props.store);
  const role = useContext(InGridContext) ? 'gridcell' : undefined;

  // From an option, Ariakit would move by one page.
  function onKeyDown(event: KeyboardEvent): void {
    if (!store || event.defaultPrevented || (event.key !== 'PageUp' && event.key !== 'PageDown')) return;
    event.preventDefault();
    moveToEnd(store, event.key === 'PageUp' ? 'first' : 'last');
  }
  return mergeProps({ role, onKeyDown }, props);
}

function withLabel({ label, ...props }: ComboboxGroupOptions & AnyProps): AnyProps {
  return mapContent(props, (items) => (
    <>
      {label && <Ariakit.ComboboxGroupLabel data-label="">{label}</Ariakit.ComboboxGroupLabel>}
      {items as ReactNode}
    </>
  ));
}

// A listbox may hold only options, so the message is one that cannot be chosen.
function EmptyState({ render, ...props }: { render: (props: AnyProps) => ReactNode }): ReactNode {
  const { empty } = useCombobox();
  return empty ? render({ role: 'option', 'aria-disabled': true, 'aria-selected': false, ...props }) : null;
}

/** An option. It shows its `value` unless it has children. A `div` by default. */
export const ComboboxItem: SheerComponent<'div', ComboboxItemOptions> = /* @__PURE__ */ createPart({
  name: 'ComboboxItem',
  as: 'div',
  recipe: comboboxItem,
  behaviour: Ariakit.ComboboxItem,
  useProps: useItem,
});

/** A row of options in a grid. A `div` by default. */
export const ComboboxRow: SheerComponent<'div', ComboboxRowOptions> = /* @__PURE__ */ createPart({
  name: 'ComboboxRow',
  as: 'div',
  recipe: comboboxRow,
  behaviour: Ariakit.ComboboxRow,
});

/** A group of options. A `div` by default. */
export const ComboboxGroup: SheerComponent<'div', ComboboxGroupOptions> = /* @__PURE__ */ createPart({
  name: 'ComboboxGroup',
  as: 'div',
  recipe: comboboxGroup,
  behaviour: Ariakit.ComboboxGroup,
  useProps: withLabel,
});

/** Shown inside the list while it has no options. A `div` by default. */
export const ComboboxEmpty: SheerComponent<'div'> = /* @__PURE__ */ createPart({
  name: 'ComboboxEmpty',
  as: 'div',
  recipe: comboboxEmpty,
  behaviour: EmptyState,
});
