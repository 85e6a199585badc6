// Matching that ignores case and accents, with an empty state.
import { Stack } from 'sheer-ui';
import {
  Combobox,
  ComboboxEmpty,
  ComboboxLabel,
  ComboboxPopover,
  ComboboxProvider,
} from 'sheer-ui/combobox';

const cities = ['Bogotá', 'Kraków', 'Lagos', 'Montréal', 'Osaka', 'São Paulo'];

export default function Example() {
  return (
    <Stack as="search" aria-label="Cities" spacing="xsmall" maxWidth="medium">
      <ComboboxProvider values={cities} autoSelect>
        <ComboboxLabel>City</ComboboxLabel>
        <Combobox placeholder="Try “sao”" />
        <ComboboxPopover>
          <ComboboxEmpty>No city matches</ComboboxEmpty>
        </ComboboxPopover>
      </ComboboxProvider>
    </Stack>
  );
}
