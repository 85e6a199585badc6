// With a value, and with none.
import { Field, Progress, Stack } from 'sheer-ui';

export default function Example() {
  return (
    <Stack spacing="medium" maxWidth="medium">
      <Field label="Uploading">
        <Progress value={60} max={100} />
      </Field>
      <Field label="Checking">
        <Progress tone="positive" size="small" />
      </Field>
    </Stack>
  );
}
