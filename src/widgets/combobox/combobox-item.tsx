import * as Ariakit from '@ariakit/react';
import { createContext, useContext, useMemo, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import { mapContent } from '../../slot/target.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { UnstyledProps } from '../../slot/create-control.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions, type BehaviourProps } from '../shared/create-part.js';
import { useCombobox } from './combobox-provider.js';
import { comboboxEmpty, comboboxGroup, comboboxItem, comboboxRow } from './combobox.css.js';

export interface ComboboxItemOptions extends BehaviourOptions<Ariakit.ComboboxItemOptions> {}
export interface ComboboxRowOptions extends BehaviourOptions<Ariakit.ComboboxRowOptions> {}
export interface ComboboxGroupOptions extends BehaviourOptions<Ariakit.ComboboxGroupOptions> {
  /** A heading above the group's items, which also names the group. */
  label?: ReactNode;
}

interface ListKind {
  /** It has the role `grid`. */
  grid?: boolean;
  /** Several of its options can be chosen. */
  several?: boolean;
}

/** What an item must know of the list around it. */
export const ListContext = /* @__PURE__ */ createContext<ListKind>({});

function useItem(props: ComboboxItemOptions & AnyProps): AnyProps {
  const provided = Ariakit.useComboboxContext();
  const { store = provided, value } = props;
  const { grid, several } = useContext(ListContext);

  // Ariakit's item renders again only for new props, so these keep their identity.
  const handlers = useMemo(
    () => ({
      onKeyDown(event: KeyboardEvent): void {
        if (!store || event.defaultPrevented) return;
        // Without virtual focus the keys come here and not to the field.
        const { key, altKey } = event;
        if (altKey && key === 'ArrowUp') store.hide();
        else if (key === 'PageUp') store.move(store.first());
        else if (key === 'PageDown') store.move(store.last());
        else return;
        event.preventDefault();
      },
      onClick(event: MouseEvent): void {
        const field = store?.getState().compositeElement as HTMLInputElement | null | undefined;
        if (!field || value === undefined || event.defaultPrevented) return;
        if (field.readOnly || field.disabled) return event.preventDefault();
        // An accepted completion stays selected where the text does not change, and the next key would erase it.
        if (field.value === value && field.selectionEnd === value.length) field.selectionStart = value.length;
      },
    }),
    [store, value],
  );

  // Among several, an action is never one of the chosen.
  const selected = several && value === undefined ? false : undefined;
  return mergeProps({ role: grid ? 'gridcell' : undefined, 'aria-selected': selected, ...handlers }, props);
}

/** With one value to choose, selection follows the focus. With several, Ariakit has marked the chosen ones. */
function selectActive(html: AnyProps): AnyProps {
  const isOption = html.role === 'option' || html.role === 'gridcell';
  return isOption && html['data-active-item'] ? { ...html, 'aria-selected': html['aria-selected'] ?? true } : html;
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
function EmptyState({ render, ...props }: BehaviourProps): ReactNode {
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
  adjust: selectActive,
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
export const ComboboxEmpty: SheerComponent<'div', UnstyledProps> = /* @__PURE__ */ createPart({
  name: 'ComboboxEmpty',
  as: 'div',
  recipe: comboboxEmpty,
  behaviour: EmptyState,
});
