// In a Field it stands before its label.
import { Checkbox, Field, Stack } from 'sheer-ui';

export default function Example() {
  return (
    <Stack spacing="small">
      <Field label="Attach a PDF">
        <Checkbox name="pdf" defaultChecked />
      </Field>
      <Field label="Send me a copy" description="It goes to your billing address.">
        <Checkbox name="copy" />
      </Field>
    </Stack>
  );
}
