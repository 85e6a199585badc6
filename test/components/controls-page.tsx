import {
  Button,
  Checkbox,
  Disclosure,
  Field,
  Input,
  Radio,
  Select,
  Spinner,
  Stack,
  Switch,
  Table,
  Textarea,
  Theme,
} from 'sheer-ui';

const long = 'Donaudampfschifffahrtsgesellschaftskapitänsmützenabzeichen';

/** Every native control in one form. `troubled` gives each an error, and opens what opens. */
// prettier-ignore
export function ControlsPage({ troubled = false, ...theme }) {
  const error = troubled && `Check this: ${long}.`;
  return (
    <Theme {...theme} asChild>
      <Stack as="form" aria-label="Order" spacing="medium" padding="medium">
        <Field label="Name" description={long} error={error}><Input name="name" required /></Field>
        <Field label="Notes" error={error}><Textarea name="notes" size="small" cols={80} /></Field>
        <Field label="Colour" error={error}>
          <Select name="colour"><option>red</option><option>green</option><option>{long}</option></Select>
        </Field>
        <Field label="Gift" description="We wrap it." error={error}><Checkbox name="gift" /></Field>
        <Field as="fieldset" label="Speed" description="Both are free." error={error}>
          <Field label="Slow"><Radio name="speed" value="slow" defaultChecked /></Field>
          <Field label="Fast"><Radio name="speed" value="fast" /></Field>
        </Field>
        <Field label={long}><Switch name="news" /></Field>
        <Disclosure summary="Prices" open={troubled}>
          <Table variant="striped">
            <thead><tr><th scope="col">Item</th><th scope="col">Count</th><th scope="col">Price</th></tr></thead>
            <tbody>
              <tr><th scope="row">Hat</th><td>1</td><td>$20</td></tr>
              <tr><th scope="row">Scarf</th><td>2</td><td>$30</td></tr>
            </tbody>
          </Table>
        </Disclosure>
        <Spinner label="Checking stock" />
        <Button type="submit" loading={troubled}>Order</Button>
        <Button as="a" href="/next" disabled>Next</Button>
        <Button size="small" aria-label="Help" icon={<svg aria-hidden />} />
      </Stack>
    </Theme>
  );
}
