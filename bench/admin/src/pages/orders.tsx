import { createColumnHelper } from '@tanstack/react-table';
import { useMemo, useState, type ReactNode } from 'react';
import { Badge, Inline, Input, Text, VisuallyHidden } from 'sheer-ui';
import type { Order, Shop } from '../shop.js';
import { DataTable, type features } from '../ui/data-table.js';
import { Muted, Panel } from '../ui/primitives.js';
import { OrderActions } from './order-actions.js';

const statusTones = { paid: 'positive', pending: 'caution', refunded: 'neutral' } as const;
const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });

const helper = createColumnHelper<typeof features, Order>();
const columns = helper.columns([
  helper.accessor('id', { header: 'Order', meta: { width: '96' } }),
  helper.accessor('customer', {
    header: 'Customer',
    cell: ({ getValue }) => (
      <Text truncate fontWeight="medium">
        {getValue()}
      </Text>
    ),
  }),
  helper.accessor('status', {
    header: 'Status',
    cell: ({ getValue }) => <Badge tone={statusTones[getValue()]}>{getValue()}</Badge>,
  }),
  helper.accessor('labels', {
    header: 'Labels',
    enableSorting: false,
    meta: { isSecondary: true },
    cell: ({ getValue }) => (
      <Inline spacing="xsmall">
        {getValue().map(({ name, background }) => (
          <Badge key={name} size="small" background={background}>
            {name}
          </Badge>
        ))}
      </Inline>
    ),
  }),
  helper.accessor('total', {
    header: 'Total',
    meta: { align: 'end' },
    cell: ({ getValue }) => dollars.format(getValue()),
  }),
  helper.display({
    id: 'actions',
    header: () => <VisuallyHidden>Actions</VisuallyHidden>,
    meta: { align: 'end', width: '48' },
    cell: ({ row }) => <OrderActions order={row.original} />,
  }),
]);

export function Orders({ shop: { orders, preferences } }: { shop: Shop }): ReactNode {
  const [search, setSearch] = useState('');
  const found = useMemo(
    () => orders.filter(({ customer }) => customer.toLowerCase().includes(search.toLowerCase())),
    [orders, search],
  );
  const field = (
    <Input
      type="search"
      aria-label="Customer"
      size="small"
      width={{ base: 'full', tablet: 'small' }}
      value={search}
      onChange={(event) => setSearch(event.target.value)}
    />
  );
  return (
    <Panel title="All orders" inset="medium" actions={field}>
      <DataTable columns={columns} data={found} density={preferences.density} size={preferences.textSize} />
      <Muted textAlign="end">
        {found.length} of {orders.length}
      </Muted>
    </Panel>
  );
}
