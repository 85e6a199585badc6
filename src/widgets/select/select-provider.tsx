import * as Ariakit from '@ariakit/react';
import { createContext, useContext, useMemo, useState, type ReactNode } from 'react';
import { readItems, ReportedLabels, type WrittenItem } from './item-labels.js';

/** One item's value, or an array where several can be chosen. `''` is none. */
export type SelectValue = string | readonly string[];

/** An array that was given as a constant is one that can change. */
type Changed<Value> = Value extends string ? Value : Value extends readonly never[] ? string[] : Value;

export interface SelectProviderProps<Value extends SelectValue = SelectValue> extends Pick<
  Ariakit.ComboboxStoreProps,
  'open' | 'setOpen' | 'defaultOpen' | 'placement' | 'rtl'
> {
  /** The chosen value, if you hold it. With an array, several can be chosen. `''` and `null` show the placeholder. */
  value?: Value | null | undefined;
  /** Called when the user chooses, and when a form's reset changes the value. */
  setValue?: ((value: Changed<Value>) => void) | undefined;
  /** The value at first and after a reset, if the Select holds it. With an array, several can be chosen. */
  defaultValue?: Value | undefined;
  children?: ReactNode;
}

interface SelectState {
  written: ReadonlyMap<string, WrittenItem>;
  /** What a reset restores. It is `undefined` where the app holds the value. */
  resetValue: SelectValue | undefined;
}

interface ListState {
  labels: ReportedLabels;
  /** Whether the list must be in the document while it is closed. */
  isNeeded: boolean;
  markNeeded: () => void;
}

// Apart, since the first changes on every render and only the button reads it.
const SelectContext = /* @__PURE__ */ createContext<SelectState | undefined>(undefined);
const ListContext = /* @__PURE__ */ createContext<ListState | undefined>(undefined);

/** Holds the state of a Select. It renders no element. */
export function SelectProvider<Value extends SelectValue = string>(props: SelectProviderProps<Value>): ReactNode {
  const { value, setValue, defaultValue, children, ...options } = props;
  // Form libraries clear a value by making it `undefined`, which must not hand it back to the Select.
  const [emptyValue, setEmptyValue] = useState<SelectValue | undefined>(undefined);
  if (value !== undefined && value !== null && typeof emptyValue !== typeof value)
    setEmptyValue(typeof value === 'object' ? [] : '');
  const selectedValue = value ?? emptyValue ?? (value === null ? '' : undefined);

  const [labels] = useState(() => new ReportedLabels());
  const [isNeeded, setNeeded] = useState(false);
  const list = useMemo(() => ({ labels, isNeeded, markNeeded: () => setNeeded(true) }), [labels, isNeeded]);
  const resetValue = selectedValue === undefined ? (defaultValue ?? '') : undefined;
  const select = useMemo(() => ({ written: readItems(children), resetValue }), [children, resetValue]);

  return (
    <Ariakit.ComboboxProvider
      {...options}
      selectedValue={selectedValue as SelectValue}
      // With none, Ariakit would choose the first item.
      defaultSelectedValue={defaultValue ?? ''}
      setSelectedValue={setValue as (value: SelectValue) => void}
    >
      <SelectContext.Provider value={select}>
        <ListContext.Provider value={list}>{children}</ListContext.Provider>
      </SelectContext.Provider>
    </Ariakit.ComboboxProvider>
  );
}

export function useSelectList(part: string): ListState & { store: Ariakit.ComboboxStore } {
  const list = useContext(ListContext);
  const store = Ariakit.useComboboxContext();
  if (!list || !store) throw new Error(`Sheer: a ${part} needs a SelectProvider around it.`);
  return { ...list, store };
}

/** For the button, which has called `useSelectList` first. */
export function useSelectState(): SelectState {
  return useContext(SelectContext)!;
}
