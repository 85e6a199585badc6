// Radios that share a `name` are one tab stop, with arrow keys between them.
import { Field, Radio } from 'sheer-ui';

export default function Example() {
  return (
    <Field as="fieldset" label="Billing period">
      <Field label="Monthly">
        <Radio name="period" value="month" defaultChecked />
      </Field>
      <Field label="Yearly" description="Two months are free.">
        <Radio name="period" value="year" />
      </Field>
    </Field>
  );
}
