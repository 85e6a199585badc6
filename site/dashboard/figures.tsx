import type { ReactNode } from 'react';
import { Badge, Flex, Grid, Skeleton } from 'sheer-ui';
import { figures, type Figure } from './data.js';
import { Amount, Bar, Caption, Panel } from './parts.js';

function FigureCard({ label, value, change, isGood, days, loading }: Figure & { loading: boolean }): ReactNode {
  return (
    <Panel
      data-group
      padding={{ base: 'smallPlus', tablet: 'medium' }}
      boxShadow={{ hover: 'medium' }}
      transition="shadow"
      asChild
    >
      <Grid as="li" columns="[1fr auto]" align="center" gap="xsmall">
        <Caption size="small" gridColumn="full">
          {label}
        </Caption>
        <Amount emphasis={{ base: 'low', tablet: 'high' }}>
          <Skeleton loading={loading}>{value}</Skeleton>
        </Amount>
        <Skeleton asChild loading={loading}>
          <Badge size="small" tone={isGood ? 'positive' : 'critical'}>
            {change}
          </Badge>
        </Skeleton>
        <Skeleton asChild loading={loading}>
          <Flex aria-hidden align="end" gap="xxsmall" height="32" marginTop="small" gridColumn="full">
            {days.map((quarters, day) => (
              <Bar key={day} quarters={quarters} latest={day === days.length - 1} />
            ))}
          </Flex>
        </Skeleton>
      </Grid>
    </Panel>
  );
}

export function Figures({ period, loading }: { period: number; loading: boolean }): ReactNode {
  return (
    <Grid
      as="ul"
      aria-label="Figures"
      minColumnWidth="128"
      columns={{ tablet: 4 }}
      gap={{ base: 'smallPlus', tablet: 'medium' }}
    >
      {figures.map((figure) => (
        <FigureCard key={figure.label} {...figure} loading={loading} days={figure.days.slice(-period)} />
      ))}
    </Grid>
  );
}
