import { ArrowUpDown, Ellipsis } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Badge, Button, Card, Flex, Grid, Heading, Stack, Text, VisuallyHidden } from 'sheer-ui';
import { Menu, MenuButton, MenuItem, MenuProvider, MenuSeparator } from 'sheer-ui/menu';
import { Toolbar, ToolbarItem, ToolbarSeparator } from 'sheer-ui/toolbar';
import { money, orders, statusTones, type Invoice, type Status } from './invoices.js';

interface Actions {
  onPaid: (invoice: Invoice) => void;
  onDelete: (invoice: Invoice) => void;
}

function InvoiceCard({ invoice, onPaid, onDelete }: { invoice: Invoice } & Actions): ReactNode {
  const { number, project, amount, status, due } = invoice;
  return (
    <Card asChild>
      <Stack as="li" spacing={['small', 'xxsmall', 'medium']}>
        <Flex align="center" gap="small">
          <Text size="small" color="textMuted">
            No. {number}
          </Text>
          <Badge tone={statusTones[status]}>{status}</Badge>
          <MenuProvider placement="bottom-end">
            <MenuButton
              as={Button}
              variant="ghost"
              tone="neutral"
              size="small"
              marginInlineStart="auto"
              aria-label={`Actions for ${project}`}
              icon={<Ellipsis size={18} />}
            />
            <Menu portal>
              <MenuItem disabled={status === 'Paid'} onClick={() => onPaid(invoice)}>
                Mark as paid
              </MenuItem>
              <MenuSeparator />
              <MenuItem onClick={() => onDelete(invoice)}>Delete</MenuItem>
            </Menu>
          </MenuProvider>
        </Flex>
        <Heading level={3} size="medium">
          {project}
        </Heading>
        {due && (
          <Text size="small" color={status === 'Overdue' ? 'criticalText' : 'textMuted'}>
            {due}
          </Text>
        )}
        <Text size="large" fontWeight="semibold" fontVariantNumeric="tabular-nums">
          {money(amount)}
        </Text>
      </Stack>
    </Card>
  );
}

export function InvoiceList({ invoices, ...actions }: { invoices: Invoice[] } & Actions): ReactNode {
  const [filter, setFilter] = useState<Status | 'All'>('All');
  const [order, setOrder] = useState<keyof typeof orders>('Newest');
  const shown = invoices.filter(({ status }) => filter === 'All' || status === filter).toSorted(orders[order]);
  return (
    <Stack as="section" id="invoices" aria-labelledby="invoices-title" spacing="medium">
      <VisuallyHidden>
        <h2 id="invoices-title">Invoices</h2>
      </VisuallyHidden>
      <Toolbar aria-label="Filter and sort">
        {(['All', 'Sent', 'Overdue', 'Paid'] as const).map((name) => (
          <ToolbarItem key={name} aria-pressed={filter === name} onClick={() => setFilter(name)}>
            {name}
          </ToolbarItem>
        ))}
        <ToolbarSeparator marginInlineStart="auto" />
        <MenuProvider placement="bottom-end">
          <ToolbarItem render={<MenuButton />} aria-label={`Sort: ${order}`}>
            <ArrowUpDown size={16} />
            <Text as="span" size="small" display={{ base: 'none', tablet: 'inline' }}>
              {order}
            </Text>
          </ToolbarItem>
          <Menu>
            {(Object.keys(orders) as (typeof order)[]).map((name) => (
              <MenuItem key={name} onClick={() => setOrder(name)}>
                {name}
              </MenuItem>
            ))}
          </Menu>
        </MenuProvider>
      </Toolbar>
      {shown.length > 0 ? (
        <Grid as="ul" minColumnWidth="[14rem]" gap="medium">
          {shown.map((invoice) => (
            <InvoiceCard key={invoice.number} invoice={invoice} {...actions} />
          ))}
        </Grid>
      ) : (
        <Card variant="subtle" padding="xlarge" render={<Text color="textMuted" textAlign="center" />}>
          No invoice matches.
        </Card>
      )}
    </Stack>
  );
}
