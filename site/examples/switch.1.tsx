// It submits as a checkbox does. `color` sets its fill.
import { Field, Stack, Switch } from 'sheer-ui';

export default function Example() {
  return (
    <Stack spacing="small">
      <Field label="Send reminders">
        <Switch name="reminders" defaultChecked />
      </Field>
      <Field label="Accept cards">
        <Switch name="cards" color="positive" defaultChecked />
      </Field>
    </Stack>
  );
}
