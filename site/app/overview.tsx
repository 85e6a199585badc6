import { useState, type ReactNode } from 'react';
import { Card, Flex, Grid, Heading, Stack, Text, VisuallyHidden } from 'sheer-ui';
import { Combobox, ComboboxEmpty, ComboboxLabel, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { InvoiceForm } from './invoice-form.js';
import { InvoiceList } from './invoice-list.js';
import { money, type Invoice, type Status } from './invoices.js';

const totals: Record<string, Status[]> = { Outstanding: ['Sent', 'Overdue'], Overdue: ['Overdue'], Paid: ['Paid'] };

function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase();
}

function Totals({ invoices }: { invoices: Invoice[] }): ReactNode {
  return (
    <Grid as="dl" columns={3} gap={{ base: 'small', tablet: 'medium' }}>
      {Object.entries(totals).map(([label, statuses]) => (
        <Card
          key={label}
          variant="subtle"
          padding={{ base: 'small', tablet: 'medium' }}
          render={<Stack spacing="xsmall" />}
        >
          <Text as="dt" size={{ base: 'xsmall', tablet: 'small' }} color="textMuted">
            {label}
          </Text>
          <Heading as="dd" size={{ base: 'medium', tablet: 'xlarge' }}>
            {money(invoices.reduce((sum, { status, amount }) => sum + (statuses.includes(status) ? amount : 0), 0))}
          </Heading>
        </Card>
      ))}
    </Grid>
  );
}

export function Overview({
  invoices,
  setInvoices,
}: {
  invoices: Invoice[];
  setInvoices: (invoices: Invoice[]) => void;
}): ReactNode {
  const [search, setSearch] = useState('');
  const matches = ({ project }: Invoice): boolean => plain(project).includes(plain(search));
  return (
    <Grid
      as="main"
      id="main"
      columns={{ base: 1, wide: '[minmax(0, 1fr) 19rem]' }}
      align="start"
      alignContent="start"
      gap="large"
      padding={{ base: 'medium', tablet: 'xlarge' }}
    >
      <Stack spacing="xxsmall">
        <Heading level={1} size="xlarge">
          Overview
        </Heading>
        <Text size="small" color="textMuted">
          Sample invoices for the first quarter
        </Text>
      </Stack>
      <Flex as="search" alignSelf="center">
        <ComboboxProvider values={invoices.map(({ project }) => project)} inputValue={search} setInputValue={setSearch}>
          <VisuallyHidden asChild>
            <ComboboxLabel>Search projects</ComboboxLabel>
          </VisuallyHidden>
          <Combobox placeholder="Search projects" />
          <ComboboxPopover>
            <ComboboxEmpty>No project matches</ComboboxEmpty>
          </ComboboxPopover>
        </ComboboxProvider>
      </Flex>
      <Stack spacing="large">
        <Totals invoices={invoices} />
        <InvoiceList
          invoices={invoices.filter(matches)}
          onPaid={({ due: _, ...paid }) =>
            setInvoices(
              invoices.map((invoice) => (invoice.number === paid.number ? { ...paid, status: 'Paid' } : invoice)),
            )
          }
          onDelete={(deleted) => setInvoices(invoices.filter((invoice) => invoice !== deleted))}
        />
      </Stack>
      <InvoiceForm
        onCreate={(project, amount) =>
          setInvoices([{ number: (invoices[0]?.number ?? 0) + 1, project, amount, status: 'Draft' }, ...invoices])
        }
      />
    </Grid>
  );
}
