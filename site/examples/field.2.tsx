// It finds its control inside a provider or a layout.
import { Field } from 'sheer-ui';
import { Combobox, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';

export default function Example() {
  return (
    <Field label="Town" maxWidth="medium">
      <ComboboxProvider values={['Bath', 'Bristol', 'Leeds', 'York']}>
        <Combobox name="town" />
        <ComboboxPopover aria-label="Towns" />
      </ComboboxProvider>
    </Field>
  );
}
