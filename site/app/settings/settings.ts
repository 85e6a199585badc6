// The settings and their rules. It imports nothing, so that a server can check them too.

export const currencies = { USD: 'US dollar', EUR: 'Euro', GBP: 'Pound sterling' };
export const terms = ['14', '30', '60'];
export const weekdays = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

export interface Settings {
  name: string;
  email: string;
  currency: string;
  terms: string;
  note: string;
  copy: boolean;
  remind: boolean;
  days: string[];
}

export interface SettingsState {
  /** What was last submitted, right or wrong. */
  values: Settings;
  errors: Partial<Record<keyof Settings, string>>;
  saved: boolean;
}

export const firstState: SettingsState = {
  values: {
    name: 'Sample studio',
    email: 'billing@example.com',
    currency: 'USD',
    terms: '30',
    note: '',
    copy: true,
    remind: true,
    days: ['Mon', 'Thu'],
  },
  errors: {},
  saved: false,
};

export function checkSettings(data: FormData): SettingsState {
  const text = (key: string): string => ((data.get(key) as string | null) ?? '').trim();
  const values: Settings = {
    name: text('name'),
    email: text('email'),
    currency: text('currency'),
    terms: text('terms'),
    note: text('note'),
    copy: data.has('copy'),
    remind: data.has('remind'),
    days: data.getAll('days') as string[],
  };
  const errors: SettingsState['errors'] = {};
  if (!values.name) errors.name = 'Enter a name.';
  if (!/^\S+@\S+\.\S+$/.test(values.email)) errors.email = 'Enter an address such as billing@example.com.';
  if (values.note.length > 200) errors.note = `Shorten it to 200 characters. It has ${values.note.length}.`;
  if (values.remind && !values.days.length) errors.days = 'Pick a day, or turn reminders off.';
  return { values, errors, saved: !Object.keys(errors).length };
}
