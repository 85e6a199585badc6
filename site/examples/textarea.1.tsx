// The native `rows` sets its height.
import { Field, Textarea } from 'sheer-ui';

export default function Example() {
  return (
    <Field label="Note to the client" maxWidth="medium">
      <Textarea name="note" rows={4} placeholder="Thank you for your order." />
    </Field>
  );
}
