// A confirming dialog. The Stack and the dialog are one element.
import { Button, Inline, Stack } from 'sheer-ui';
import {
  Dialog,
  DialogDescription,
  DialogDisclosure,
  DialogDismiss,
  DialogHeading,
  DialogProvider,
} from 'sheer-ui/dialog';

export default function Example() {
  return (
    <DialogProvider>
      <DialogDisclosure>Delete the project</DialogDisclosure>
      <Dialog as={Stack} spacing={['small', 'large']} role="alertdialog">
        <DialogHeading>Delete this project?</DialogHeading>
        <DialogDescription>
          Its twelve invoices go with it. This cannot be undone.
        </DialogDescription>
        <Inline spacing="small" justifyContent="end">
          <DialogDismiss>Cancel</DialogDismiss>
          <DialogDismiss as={Button} tone="critical">
            Delete
          </DialogDismiss>
        </Inline>
        <DialogDismiss />
      </Dialog>
    </DialogProvider>
  );
}
