import { Alert, Avatar, Code, Field, Input, InputGroup, Kbd, Progress, Skeleton, Slider, Stack } from 'sheer-ui';
import { DialogDisclosure, DialogHeading, DialogProvider, Drawer } from 'sheer-ui/dialog';
import { SelectButton, SelectItem, SelectPopover, SelectProvider } from 'sheer-ui/select';
import { Toaster } from 'sheer-ui/toast';
import { ClientCard, ToastButton } from '../client.jsx';

export default function Page() {
  return (
    <ClientCard asChild>
      <Stack spacing="small">
        <Alert icon={<svg />}>
          Press <Kbd>K</Kbd> to run <Code>sync</Code>.
        </Alert>
        <Avatar name="Web Store" />
        <Skeleton>Loading text</Skeleton>
        <Field label="Upload">
          <Progress value={0.5} />
        </Field>
        <Field label="Volume">
          <Slider defaultValue={30} />
        </Field>
        <Field label="Price">
          <InputGroup>
            €<Input />
          </InputGroup>
        </Field>
        <Field label="Owner">
          <SelectProvider defaultValue="data">
            <SelectButton name="owner" />
            <SelectPopover>
              <SelectItem value="web">Web Store</SelectItem>
              <SelectItem value="data">Data Platform</SelectItem>
            </SelectPopover>
          </SelectProvider>
        </Field>
        <DialogProvider>
          <DialogDisclosure>Edit</DialogDisclosure>
          <Drawer>
            <DialogHeading>Editing</DialogHeading>
            <ToastButton />
          </Drawer>
        </DialogProvider>
        <Toaster />
      </Stack>
    </ClientCard>
  );
}
