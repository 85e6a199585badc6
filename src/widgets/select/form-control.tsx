import { useEffect, useRef, type ReactNode, type SyntheticEvent } from 'react';

export interface FormOptions {
  /** The name under which a form submits the value. */
  name?: string | undefined;
  /** The form is not submitted while nothing is chosen. */
  required?: boolean | undefined;
  /** The id of a form that it is not inside. */
  form?: string | undefined;
  /** Lets the browser fill it in, as with `"country"`. */
  autoComplete?: string | undefined;
}

interface FormControlProps extends FormOptions {
  disabled: boolean;
  value: string | readonly string[];
  /** What the browser may fill in: each value, with its text. */
  choices: ReadonlyMap<string, string>;
  getButton: () => HTMLElement | null;
  onAutofill: (value: string) => void;
}

/** The browser shows its message only at a control that has a box. This gives it one that nobody sees. */
function reveal({ currentTarget: { style } }: SyntheticEvent<HTMLElement>): void {
  style.cssText = 'display:block;position:fixed;top:0;left:0;opacity:0;pointer-events:none';
}

function cover(control: HTMLElement, button: HTMLElement): void {
  const target = button.getBoundingClientRect();
  Object.assign(control.style, { translate: '', width: `${target.width}px`, height: `${target.height}px` });
  const own = control.getBoundingClientRect();
  control.style.translate = `${target.left - own.left}px ${target.top - own.top}px`;
}

/**
 * The hidden `select` by which a form submits and validates the value. Ariakit has one too, but that needs an inline
 * style on a server, holds every item, and falls out of step when its form is reset.
 */
export function FormControl({ value, choices, getButton, onAutofill, ...attributes }: FormControlProps): ReactNode {
  const chosen = [value].flat();
  const multiple = typeof value === 'object';
  const ref = useRef<HTMLSelectElement>(null);

  // A form's `onChange` fires on a choice, as it would for a native select. Only the user chooses while the Select has the focus.
  const key = JSON.stringify(value);
  const lastKey = useRef(key);
  useEffect(() => {
    if (lastKey.current === key) return;
    lastKey.current = key;
    if (getButton()?.matches(':focus,[aria-expanded=true]'))
      ref.current?.dispatchEvent(new Event('change', { bubbles: true }));
  });

  return (
    // As the default value, the choice outlasts the browser's own reset. React reads that once, hence the key.
    <select
      key={key}
      ref={ref}
      {...attributes}
      hidden
      aria-hidden
      tabIndex={-1}
      multiple={multiple}
      defaultValue={value}
      onChange={({ target }) => multiple || target.value === value || onAutofill(target.value)}
      onInvalid={reveal}
      onFocus={({ currentTarget }) => {
        const button = getButton();
        button?.focus();
        if (button) cover(currentTarget, button);
      }}
    >
      {[...new Set([...chosen, ...choices.keys()])].map((option) => (
        <option key={option} value={option} label={choices.get(option) ?? (option || ' ')} />
      ))}
    </select>
  );
}
