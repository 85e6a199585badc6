// A panel beside its button. An empty PopoverDismiss is the cross in its corner.
import { Button, Stack, Text } from 'sheer-ui';
import {
  Popover,
  PopoverDisclosure,
  PopoverDismiss,
  PopoverHeading,
  PopoverProvider,
} from 'sheer-ui/popover';

export default function Example() {
  return (
    <PopoverProvider placement="bottom-start">
      <PopoverDisclosure>Share</PopoverDisclosure>
      <Popover as={Stack} spacing={['xsmall', 'medium']}>
        <PopoverHeading>Share this report</PopoverHeading>
        <Text fontSize="small" color="textMuted">
          Anyone with the link can read it.
        </Text>
        <PopoverDismiss as={Button}>Copy the link</PopoverDismiss>
        <PopoverDismiss />
      </Popover>
    </PopoverProvider>
  );
}
