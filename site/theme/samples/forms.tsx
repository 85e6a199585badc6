import { useId, type ReactNode } from 'react';
import { Checkbox, Field, Grid, Inline, Input, InputGroup, Radio, Select, Slider, Switch, Textarea } from 'sheer-ui';

export function Forms(): ReactNode {
  const period = useId();
  return (
    <>
      <Grid columns={2} gap="medium" align="start">
        <Field label="Name" description="As on your invoices.">
          <Input defaultValue="North Studio" />
        </Field>
        <Field label="Email" error="Add a domain.">
          <Input type="email" defaultValue="ana@" />
        </Field>
        <Field label="Currency">
          <Select>
            <option>Euro</option>
            <option>Pound</option>
            <option>Yen</option>
          </Select>
        </Field>
        <Field label="Account">
          <Input defaultValue="20-4417" disabled />
        </Field>
        <Field label="Rate">
          <InputGroup>
            €<Input defaultValue="90" />
            an hour
          </InputGroup>
        </Field>
        <Field label="Deposit">
          <Slider defaultValue={30} />
        </Field>
        <Field label="Note" gridColumn="[1 / -1]">
          <Textarea rows={2} placeholder="Thank you for your business" />
        </Field>
      </Grid>
      <Inline spacing="smallPlus" justify="space-between" align="start">
        <Field as="fieldset" label="Attach">
          <Field label="PDF">
            <Checkbox defaultChecked />
          </Field>
          <Field label="Receipts">
            <Checkbox indeterminate />
          </Field>
          <Field label="Hours">
            <Checkbox />
          </Field>
          <Field label="Terms">
            <Checkbox defaultChecked disabled />
          </Field>
        </Field>
        <Field as="fieldset" label="Bill">
          <Field label="Monthly">
            <Radio name={period} defaultChecked />
          </Field>
          <Field label="Yearly">
            <Radio name={period} />
          </Field>
          <Field label="Once">
            <Radio name={period} disabled />
          </Field>
        </Field>
        <Field as="fieldset" label="Remind by">
          <Field label="Mail">
            <Switch defaultChecked />
          </Field>
          <Field label="Text">
            <Switch />
          </Field>
          <Field label="Post">
            <Switch defaultChecked disabled />
          </Field>
        </Field>
      </Inline>
    </>
  );
}
