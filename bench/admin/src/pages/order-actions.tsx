import { Ellipsis } from 'lucide-react';
import { useReducer, type ReactNode } from 'react';
import { Button, Stack } from 'sheer-ui';
import { Dialog, DialogDescription, DialogDismiss, DialogHeading, DialogProvider } from 'sheer-ui/dialog';
import { Menu, MenuButton, MenuItem, MenuProvider, MenuSeparator } from 'sheer-ui/menu';
import type { Order } from '../shop.js';
import { Row } from '../ui/primitives.js';

interface Refund {
  open: boolean;
  disabled: boolean;
}

function refundReducer(state: Refund, action: 'ask' | 'close' | 'confirm'): Refund {
  return { open: action === 'ask', disabled: state.disabled || action === 'confirm' };
}

export function OrderActions({ order }: { order: Order }): ReactNode {
  const [refund, dispatch] = useReducer(refundReducer, { open: false, disabled: order.status !== 'paid' });
  return (
    <>
      <MenuProvider>
        <MenuButton
          as={Button}
          variant="ghost"
          size="small"
          aria-label="Actions"
          icon={<Ellipsis size={16} />}
          opacity={{ desktop: 'faint', groupHover: 1, open: 1 }}
        />
        <Menu>
          <MenuItem as="a" href={`/receipts/${order.id}`}>
            Receipt
          </MenuItem>
          <MenuSeparator />
          <MenuItem color="critical" disabled={refund.disabled} onClick={() => dispatch('ask')}>
            Refund
          </MenuItem>
        </Menu>
      </MenuProvider>
      <DialogProvider open={refund.open} setOpen={(open) => dispatch(open ? 'ask' : 'close')}>
        <Dialog as={Stack} spacing={['small', 'large']} role="alertdialog">
          <DialogHeading>Refund order {order.id}?</DialogHeading>
          <DialogDescription>{order.customer} gets the whole amount back.</DialogDescription>
          <Row justify="end">
            <DialogDismiss>Cancel</DialogDismiss>
            <Button tone="critical" onClick={() => dispatch('confirm')}>
              Refund
            </Button>
          </Row>
        </Dialog>
      </DialogProvider>
    </>
  );
}
