// The options are native. One with no value is the placeholder.
import { Field, Select } from 'sheer-ui';

export default function Example() {
  return (
    <Field label="Currency" maxWidth="small">
      <Select name="currency">
        <option value="">Choose one</option>
        <option value="EUR">Euro</option>
        <option value="GBP">Pound sterling</option>
        <option value="JPY">Yen</option>
      </Select>
    </Field>
  );
}
