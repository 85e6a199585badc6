import type { ReactNode } from 'react';
import {
  Alert,
  Avatar,
  Badge,
  Bleed,
  Box,
  Card,
  Code,
  Column,
  Columns,
  Disclosure,
  Flex,
  Heading,
  Kbd,
  Link,
  Progress,
  Skeleton,
  Spinner,
  Stack,
  Table,
  Text,
} from 'sheer-ui';
import { href } from '../../links.js';

const invoices = [
  { project: 'Brand refresh', status: 'Sent', tone: 'accent', amount: '$8,400' },
  { project: 'Icon library', status: 'Paid', tone: 'positive', amount: '$4,750' },
  { project: 'Menu boards', status: 'Late', tone: 'critical', amount: '$1,200' },
] as const;

function Invoices({ variant }: { variant: 'lines' | 'striped' }): ReactNode {
  return (
    <Card padding="none" overflow="hidden">
      <Table variant={variant} size="small">
        <thead>
          <tr>
            <th scope="col">Project</th>
            <th scope="col">Status</th>
            <Box as="th" scope="col" textAlign="end">
              Amount
            </Box>
          </tr>
        </thead>
        <tbody>
          {invoices.map(({ project, status, tone, amount }) => (
            <tr key={project}>
              <td>{project}</td>
              <td>
                <Badge tone={tone} size="small">
                  {status}
                </Badge>
              </td>
              <Box as="td" textAlign="end">
                {amount}
              </Box>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}

export function Content(): ReactNode {
  return (
    <>
      <Card variant="raised" render={<Stack as="article" spacing={['xsmall', 'medium']} />}>
        <Heading level={3}>A raised card</Heading>
        <Text color="textMuted">
          Muted text, with <Link href={href('/components/link/')}>a link</Link>,{' '}
          <Link href={href('/components/link/')} variant="plain">
            a plain one
          </Link>{' '}
          and{' '}
          <Link href={href('/components/link/')} tone="neutral">
            a neutral one
          </Link>
          .
        </Text>
        <Bleed inline="medium" asChild>
          <Flex
            align="center"
            gap="small"
            paddingBlock="small"
            paddingInline="medium"
            fontSize="small"
            color="accentText"
            background="accentSubtle"
          >
            <Spinner size="small" /> Sending three invoices
          </Flex>
        </Bleed>
        <Disclosure summary="When is an invoice due?">
          <Text color="textMuted">Thirty days after it is sent.</Text>
        </Disclosure>
      </Card>
      <Columns spacing="medium" fontSize="small">
        <Column as={Card}>Outline card</Column>
        <Column as={Card} variant="subtle">
          Subtle card
        </Column>
      </Columns>
      <Alert tone="caution" title="Two invoices are late">
        Press <Kbd>R</Kbd> to send the <Code>reminder</Code> template.
      </Alert>
      <Flex align="center" gap="small">
        <Avatar name="North Studio" tone="accent" />
        <Progress aria-label="Paid" value={0.6} />
        <Skeleton width="96" />
      </Flex>
      <Invoices variant="lines" />
      <Invoices variant="striped" />
    </>
  );
}
