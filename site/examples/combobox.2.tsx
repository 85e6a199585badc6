// An always-visible grid, and groups written by hand.
import { Grid, Stack } from 'sheer-ui';
import {
  Combobox,
  ComboboxGroup,
  ComboboxItem,
  ComboboxLabel,
  ComboboxList,
  ComboboxPopover,
  ComboboxProvider,
} from 'sheer-ui/combobox';

export default function Example() {
  return (
    <Grid minColumnWidth="small" gap="large" align="start">
      <Stack spacing="xsmall">
        <ComboboxProvider values={['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun']} columns={3}>
          <ComboboxLabel>Month</ComboboxLabel>
          <Combobox />
          <ComboboxList />
        </ComboboxProvider>
      </Stack>
      <Stack spacing="xsmall">
        <ComboboxProvider>
          <ComboboxLabel>Go to</ComboboxLabel>
          <Combobox />
          <ComboboxPopover>
            <ComboboxGroup label="Recent">
              <ComboboxItem value="Invoices" render={<a href="#invoices" />} />
              <ComboboxItem value="Reports" render={<a href="#reports" />} />
            </ComboboxGroup>
          </ComboboxPopover>
        </ComboboxProvider>
      </Stack>
    </Grid>
  );
}
