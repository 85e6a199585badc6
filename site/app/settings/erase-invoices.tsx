'use client';

import { useState, useTransition, type ReactNode } from 'react';
import { Button, Card, Flex, Heading, Inline, Stack, Text } from 'sheer-ui';
import {
  Dialog,
  DialogDescription,
  DialogDisclosure,
  DialogDismiss,
  DialogHeading,
  DialogProvider,
} from 'sheer-ui/dialog';

export function EraseInvoices({ erase }: { erase: () => Promise<void> }): ReactNode {
  const [open, setOpen] = useState(false);
  const [erased, setErased] = useState(false);
  const [pending, startTransition] = useTransition();
  const confirm = (): void =>
    startTransition(async () => {
      await erase();
      setErased(true);
      setOpen(false);
    });

  return (
    <Card padding={{ base: 'medium', tablet: 'large' }} asChild>
      <Flex wrap="wrap" align="center" justify="space-between" gap="medium">
        <Stack spacing="xxsmall">
          <Heading size="medium">Start afresh</Heading>
          <Text as="output" size="small" color="textMuted">
            {erased ? 'Every invoice was deleted.' : 'Deletes every invoice, and keeps your settings.'}
          </Text>
        </Stack>
        <DialogProvider open={open} setOpen={setOpen}>
          <DialogDisclosure as={Button} variant="outline" tone="critical">
            Delete all invoices
          </DialogDisclosure>
          <Dialog as={Stack} role="alertdialog" spacing={['small', 'large']}>
            <DialogHeading>Delete all invoices?</DialogHeading>
            <DialogDescription>Drafts and paid invoices go too. This cannot be undone.</DialogDescription>
            <Inline spacing="small" justify="end">
              <DialogDismiss as={Button} variant="outline" tone="neutral">
                Cancel
              </DialogDismiss>
              <Button tone="critical" loading={pending} onClick={confirm}>
                Delete
              </Button>
            </Inline>
          </Dialog>
        </DialogProvider>
      </Flex>
    </Card>
  );
}
