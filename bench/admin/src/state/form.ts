export interface FormState {
  values: Record<string, string>;
  invalid: Record<string, string | undefined>;
  active: string | undefined;
  disabled: boolean;
}

export type FormAction =
  { type: 'change'; name: string; value: string } | { type: 'focus'; name: string } | { type: 'save' };

export function initialForm(values: Record<string, string>): FormState {
  return { values, invalid: {}, active: undefined, disabled: true };
}

export function formReducer(state: FormState, action: FormAction): FormState {
  switch (action.type) {
    case 'change': {
      const invalid = { ...state.invalid, [action.name]: action.value.trim() ? undefined : 'Fill this in.' };
      const values = { ...state.values, [action.name]: action.value };
      return { ...state, values, invalid, disabled: Object.values(invalid).some(Boolean) };
    }
    case 'focus':
      return { ...state, active: action.name };
    case 'save':
      return initialForm(state.values);
  }
}
