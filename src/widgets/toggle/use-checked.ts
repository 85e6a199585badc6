// The state of a checkbox, as props for any element. Ariakit offers this only as a component, and
// that one learns its tag too late for a server's HTML.
import { useCheckboxContext, useStoreState, type CheckboxStore, type CheckboxStoreState } from '@ariakit/react';
import {
  useCallback,
  useReducer,
  useState,
  type ChangeEvent,
  type ChangeEventHandler,
  type MouseEvent,
  type SyntheticEvent,
} from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { useResetRef } from '../shared/on-reset.js';
import { useDefaultValue } from './checkbox-store.js';

type Checked = boolean | 'mixed';
type Value = string | number;
type Stored = CheckboxStoreState['value'];

export interface CheckedOptions {
  /** Holds the state, from `useCheckboxStore`. A CheckboxProvider around it does the same. */
  store?: CheckboxStore | undefined;
  /** What it stands for in the store: a member of its array, or the one value that it holds. */
  value?: Value | undefined;
  /** Controls it, and beats the store. */
  checked?: Checked | undefined;
  /** Its first state, and the one after its form is reset, where it has no store. */
  defaultChecked?: Checked | undefined;
  /** `event.target.checked` is the new state, on any element. `preventDefault()` keeps the old one. */
  onChange?: ChangeEventHandler<HTMLInputElement> | undefined;
}

function isCheckedIn(stored: Stored, value: Value | undefined): boolean {
  if (value === undefined) return stored === true;
  return Array.isArray(stored) ? stored.includes(value) : stored === value;
}

function storeAfter(stored: Stored, value: Value | undefined, checked: boolean): Stored {
  if (value === undefined) return checked;
  if (!Array.isArray(stored)) return checked && value;
  const others = (stored as Value[]).filter((member) => member !== value);
  return checked ? [...others, value] : others;
}

export function isDisabled(props: AnyProps): boolean {
  return Boolean(props.disabled) || String(props['aria-disabled']) === 'true';
}

/** The tag that is rendered: `known`, or else what the ref finds. */
export function useTag(known: string | undefined): [string | undefined, (node: Element | null) => void] {
  const [found, setFound] = useState<string>();
  const ref = useCallback((node: Element | null) => {
    if (node) setFound(node.localName);
  }, []);
  return [known ?? found, ref];
}

export function useChecked(given: CheckedOptions & AnyProps, tag: string | undefined): AnyProps {
  const provided = useCheckboxContext();
  const { store = provided, value, name, checked: controlled, defaultChecked = false, onChange, ...props } = given;
  const [own, setOwn] = useState(defaultChecked);
  const [firstTag] = useState(tag);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const stored = useStoreState(store, (state) => state && isCheckedIn(state.value, value));
  const checked = controlled ?? stored ?? own;

  const getDefaultValue = useDefaultValue(given.store);
  const resetRef = useResetRef(() => {
    if (controlled !== undefined) return;
    setOwn(defaultChecked);
    const defaultValue = getDefaultValue();
    if (defaultValue !== undefined) store?.setValue(defaultValue);
  });

  function change(event: SyntheticEvent, next: boolean): void {
    if (isDisabled(props)) return;
    onChange?.(event as ChangeEvent<HTMLInputElement>);
    if (event.defaultPrevented) return;
    setOwn(next);
    store?.setValue((before) => storeAfter(before, value, next));
  }

  if (tag === 'input') {
    // The ref sets the state and not `checked`, since React refuses to start controlling an input
    // that was known for one only once it had mounted. The render undoes a change that was refused.
    const native = {
      type: 'checkbox',
      name,
      value,
      defaultChecked: checked === true,
      onChange(event: ChangeEvent<HTMLInputElement>): void {
        change(event, event.currentTarget.checked);
        renderAgain();
      },
      ref(node: HTMLInputElement | null): void {
        resetRef(node);
        if (!node) return;
        // React watches only the `value` of such an input, and would take a click after a reset for no change.
        if (firstTag !== 'input') Object.assign(node, { value: node.value });
        Object.assign(node, { checked: checked === true, indeterminate: checked === 'mixed' });
      },
    };
    return mergeProps(native, props);
  }

  function onClick(event: MouseEvent): void {
    if (event.defaultPrevented) return;
    const next = checked !== true;
    // So that a handler reads it as it would an input's, though the click was on an icon inside.
    const target = Object.assign(event.currentTarget, mergeProps({ checked: next }, { name, value }));
    change(Object.create(event, { target: { value: target } }) as MouseEvent, next);
  }
  return mergeProps({ role: 'checkbox', 'aria-checked': checked, onClick, ref: resetRef }, props);
}
