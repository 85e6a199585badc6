'use client';

import { useActionState, useEffect, useRef, type ReactNode } from 'react';
import {
  Button,
  Card,
  Checkbox,
  Divider,
  Field,
  Grid,
  Inline,
  Input,
  Radio,
  Select,
  Stack,
  Switch,
  Text,
  Textarea,
} from 'sheer-ui';
import { Toggle, useCheckboxStore, useStoreState } from 'sheer-ui/toggle';
import { currencies, firstState, terms, weekdays, type SettingsState } from './settings.js';

export type SaveSettings = (before: SettingsState, data: FormData) => Promise<SettingsState>;

function Days({ first, error }: { first: string[]; error: string | undefined }): ReactNode {
  const store = useCheckboxStore({ defaultValue: first });
  const days = useStoreState(store, 'value');
  return (
    <Field as="fieldset" label="Reminder days" error={error}>
      <Inline spacing="xsmall">
        {weekdays.map((day) => (
          <Toggle key={day} store={store} value={day} size="small">
            {day}
          </Toggle>
        ))}
      </Inline>
      {days.map((day) => (
        <input key={day} type="hidden" name="days" value={day} />
      ))}
    </Field>
  );
}

export function SettingsForm({ save }: { save: SaveSettings }): ReactNode {
  const [{ values, errors, saved }, action, pending] = useActionState(save, firstState);
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid]:not(fieldset),[aria-invalid] button')?.focus();
  }, [errors]);

  return (
    <Card padding={{ base: 'medium', tablet: 'large' }} asChild>
      <Stack as="form" ref={form} action={action} noValidate aria-label="Workspace" spacing="large">
        <Grid columns={{ base: 1, tablet: 2 }} gap="large">
          <Field label="Business name" error={errors.name}>
            <Input name="name" defaultValue={values.name} autoComplete="organization" required />
          </Field>
          <Field label="Billing email" error={errors.email}>
            <Input name="email" type="email" defaultValue={values.email} autoComplete="email" required />
          </Field>
          <Field label="Currency">
            {/* React reads a select's default only once. */}
            <Select key={values.currency} name="currency" defaultValue={values.currency}>
              {Object.entries(currencies).map(([code, label]) => (
                <option key={code} value={code}>
                  {label}
                </option>
              ))}
            </Select>
          </Field>
          <Field as="fieldset" label="Payment is due in">
            <Inline spacing="medium" rowGap="xsmall" minHeight="control" align="center">
              {terms.map((days) => (
                <Field key={days} label={`${days} days`}>
                  <Radio name="terms" value={days} defaultChecked={days === values.terms} />
                </Field>
              ))}
            </Inline>
          </Field>
          <Field label="Closing note" description="It ends every invoice." error={errors.note} gridColumn="full">
            <Textarea name="note" rows={2} defaultValue={values.note} placeholder="Thank you for your business." />
          </Field>
          <Field label="Send me a copy of each invoice" gridColumn="full">
            <Checkbox name="copy" defaultChecked={values.copy} />
          </Field>
          <Divider gridColumn="full" />
          <Field label="Send reminders" description="To clients whose invoice is overdue.">
            <Switch name="remind" defaultChecked={values.remind} />
          </Field>
          <Days first={values.days} error={errors.days} />
        </Grid>
        <Inline spacing="medium" align="center">
          <Button type="submit" loading={pending}>
            Save changes
          </Button>
          <Text as="output" size="small" color="positiveText">
            {saved && !pending && 'Your settings are saved.'}
          </Text>
        </Inline>
      </Stack>
    </Card>
  );
}
