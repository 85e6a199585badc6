import { ArrowLeft, ChartNoAxesColumn, FilePlus, Files, Languages, Leaf, Moon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Card, Flex, Grid, Heading, Stack, Text, Theme, VisuallyHidden } from 'sheer-ui';
import { Combobox, ComboboxEmpty, ComboboxLabel, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { InvoiceForm } from './invoice-form.js';
import { InvoiceList } from './invoice-list.js';
import { money, sampleInvoices, type Invoice, type Status } from './invoices.js';

const sections = [
  ['#main', 'Overview', ChartNoAxesColumn],
  ['#invoices', 'Invoices', Files],
  ['#new', 'New invoice', FilePlus],
] as const;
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

function Sidebar({ children }: { children: ReactNode }): ReactNode {
  return (
    <Flex
      as="header"
      direction={{ desktop: 'column' }}
      wrap={{ base: 'wrap', desktop: 'nowrap' }}
      align={{ base: 'center', desktop: 'stretch' }}
      gap={{ base: 'small', desktop: 'large' }}
      position={{ desktop: 'sticky' }}
      top={0}
      height={{ desktop: 'screen' }}
      padding="medium"
      background="surface"
      borderBottomWidth={{ base: 'thin', desktop: 'none' }}
      borderInlineEndWidth={{ desktop: 'thin' }}
    >
      <Heading as="p" size="large" color="accent" paddingInline="small" marginInlineEnd="auto">
        Ledger
      </Heading>
      <Stack
        as="nav"
        aria-label="Sections"
        direction={{ base: 'row', desktop: 'column' }}
        spacing="xxsmall"
        order={{ base: 1, desktop: 0 }}
        width="full"
        flexGrow={1}
      >
        {sections.map(([target, label, Icon], index) => (
          <Button
            key={target}
            as="a"
            href={target}
            variant={index ? 'ghost' : 'soft'}
            tone={index ? 'neutral' : 'accent'}
            justifyContent="start"
            paddingInline="small"
            whiteSpace="nowrap"
            icon={<Icon size={16} />}
          >
            {label}
          </Button>
        ))}
      </Stack>
      {children}
    </Flex>
  );
}

function App(): ReactNode {
  const [invoices, setInvoices] = useState(sampleInvoices);
  const [search, setSearch] = useState('');
  const [mode, setMode] = useState<'light' | 'dark'>();
  const [forest, setForest] = useState(false);
  const [rtl, setRtl] = useState(false);
  const matches = ({ project }: Invoice): boolean => plain(project).includes(plain(search));

  return (
    <Theme mode={mode} name={forest ? 'forest' : undefined} dir={rtl ? 'rtl' : 'ltr'} asChild>
      <Grid
        columns={{ base: 1, desktop: '[15rem minmax(0, 1fr)]' }}
        rows={{ base: '[auto 1fr]', desktop: 1 }}
        minHeight="screen"
      >
        <Sidebar>
          <Toolbar aria-label="Appearance" rtl={rtl} justifyContent="space-between">
            <ToolbarItem as="a" href="/" aria-label="Back to Sheer" title="Back to Sheer">
              <ArrowLeft size={16} />
            </ToolbarItem>
            <ToolbarItem
              aria-label="Switch mode"
              title="Switch mode"
              onClick={(event) =>
                setMode(getComputedStyle(event.currentTarget).colorScheme === 'dark' ? 'light' : 'dark')
              }
            >
              <Moon size={16} />
            </ToolbarItem>
            <ToolbarItem
              aria-label="Forest theme"
              title="Forest theme"
              aria-pressed={forest}
              onClick={() => setForest(!forest)}
            >
              <Leaf size={16} />
            </ToolbarItem>
            <ToolbarItem
              aria-label="Right to left"
              title="Right to left"
              aria-pressed={rtl}
              onClick={() => setRtl(!rtl)}
            >
              <Languages size={16} />
            </ToolbarItem>
          </Toolbar>
        </Sidebar>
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
            <ComboboxProvider
              values={invoices.map(({ project }) => project)}
              inputValue={search}
              setInputValue={setSearch}
            >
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
              rtl={rtl}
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
      </Grid>
    </Theme>
  );
}

export function appPage(): ReactNode {
  return <App />;
}
