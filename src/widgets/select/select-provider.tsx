import * as Ariakit from '@ariakit/react';
import { createContext, useContext, useMemo, useState, type ReactNode } from 'react';
import { ReportedLabels } from './item-labels.js';
import { useLatest, type Latest } from './use-latest.js';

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

/** What only the button reads of the provider's props. */
interface ButtonState {
  /** The provider's children, in which the button looks for its items' labels. */
  children: ReactNode;
  /** What a reset restores. It is `undefined` where the app holds the value. */
  resetValue: SelectValue | undefined;
}

interface SelectState {
  labels: ReportedLabels;
  forButton: Latest<ButtonState>;
  /** Whether the list must be in the document while it is closed. */
  isNeeded: boolean;
  markNeeded: () => void;
}

const SelectContext = /* @__PURE__ */ createContext<SelectState | undefined>(undefined);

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
  const resetValue = selectedValue === undefined ? (defaultValue ?? '') : undefined;
  const forButton = useLatest(useMemo(() => ({ children, resetValue }), [children, resetValue]));
  const select = useMemo(
    () => ({ labels, forButton, isNeeded, markNeeded: () => setNeeded(true) }),
    [labels, forButton, isNeeded],
  );

  return (
    <Ariakit.ComboboxProvider
      {...options}
      selectedValue={selectedValue as SelectValue}
      // With none, Ariakit would choose the first item.
      defaultSelectedValue={defaultValue ?? ''}
      setSelectedValue={setValue as (value: SelectValue) => void}
    >
      <SelectContext.Provider value={select}>{children}</SelectContext.Provider>
    </Ariakit.ComboboxProvider>
  );
}

export function useSelect(part: string): SelectState & { store: Ariakit.ComboboxStore } {
  const select = useContext(SelectContext);
  const store = Ariakit.useComboboxContext();
  if (!select || !store) throw new Error(`Sheer: a ${part} needs a SelectProvider around it.`);
  return { ...select, store };
}
