// A Drawer is a Dialog at an edge of the screen.
import {
  DialogDescription,
  DialogDisclosure,
  DialogDismiss,
  DialogHeading,
  DialogProvider,
  Drawer,
} from 'sheer-ui/dialog';

export default function Example() {
  return (
    <DialogProvider>
      <DialogDisclosure>Open the basket</DialogDisclosure>
      <Drawer side="end">
        <DialogHeading>Basket</DialogHeading>
        <DialogDescription>There is nothing in it yet.</DialogDescription>
        <DialogDismiss />
      </Drawer>
    </DialogProvider>
  );
}
