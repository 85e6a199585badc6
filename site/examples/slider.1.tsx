// A native range, filled up to its value with no script.
import { Field, Slider } from 'sheer-ui';

export default function Example() {
  return (
    <Field label="Volume" maxWidth="medium">
      <Slider name="volume" defaultValue={40} />
    </Field>
  );
}
