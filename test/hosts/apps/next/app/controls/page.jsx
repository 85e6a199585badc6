import NextLink from 'next/link';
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
  styled,
  Switch,
  Textarea,
} from 'sheer-ui';
import { Combobox, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { Toggle } from 'sheer-ui/toggle';
import { ClientCard, ClientField } from '../client.jsx';

const combobox = (
  <ComboboxProvider values={['Apple', 'Fig']}>
    <Combobox />
    <ComboboxPopover aria-label="Fruits" />
  </ComboboxProvider>
);

const options = { base: { paddingTop: 'large' }, variants: { roomy: { true: { paddingBottom: 'xlarge' } } } };
const [StyledInput, StyledToggle, StyledLink] = [Input, Toggle, NextLink].map((base) => styled(base, options));

export default function Page() {
  return (
    <ClientCard asChild>
      <Stack as="form" spacing="small">
        <Field label="Name" error="Wrong.">
          <StyledInput name="name" roomy data-styled />
        </Field>
        <Field label="Notes">
          <Textarea />
        </Field>
        <Field label="Size">
          <Select>
            <option>big</option>
          </Select>
        </Field>
        <Field as="fieldset" label="Choices" description="Any of them.">
          <Field label="Box">
            <Checkbox indeterminate />
          </Field>
          <Field label="Dot">
            <Radio />
          </Field>
          <Field label="Lever">
            <Switch />
          </Field>
        </Field>
        <Field label="Fruit on the server">{combobox}</Field>
        <ClientField label="Fruit on the client">{combobox}</ClientField>
        <Disclosure summary="More" open>
          <Spinner label="Waiting" />
        </Disclosure>
        <StyledToggle roomy data-styled asChild>
          <span>Bold</span>
        </StyledToggle>
        <StyledLink roomy data-styled href="/settings">
          Settings
        </StyledLink>
        <Button data-off disabled as={NextLink} href="/settings" prefetch={false}>
          By as
        </Button>
        <Button data-off disabled asChild>
          <NextLink href="/settings" replace>
            By asChild
          </NextLink>
        </Button>
        <Button data-off loading render={<NextLink href="/settings" />}>
          By render
        </Button>
        <Button data-off loading type="submit">
          Submit
        </Button>
      </Stack>
    </ClientCard>
  );
}
