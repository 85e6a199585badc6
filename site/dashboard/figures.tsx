import type { ReactNode } from 'react';
import { Badge, Flex, Grid } from 'sheer-ui';
import { figures, type Figure } from './data.js';
import { Amount, Bar, Caption, Panel } from './parts.js';

function FigureCard({ label, value, change, isGood, days }: Figure): ReactNode {
  return (
    <Panel
      data-group
      padding={{ base: 'smallPlus', tablet: 'medium' }}
      boxShadow={{ hover: 'medium' }}
      transition="shadow"
      asChild
    >
      <Grid as="li" columns="[1fr auto]" align="center" gap="xsmall">
        <Caption size="small" gridColumn="full" truncate>
          {label}
        </Caption>
        <Amount emphasis={{ base: 'low', tablet: 'high' }}>{value}</Amount>
        <Badge size="small" tone={isGood ? 'positive' : 'critical'}>
          {change}
        </Badge>
        <Flex aria-hidden align="end" gap="xxsmall" height="32" marginTop="small" gridColumn="full">
          {days.map((quarters, day) => (
            <Bar key={day} quarters={quarters} latest={day === days.length - 1} />
          ))}
        </Flex>
      </Grid>
    </Panel>
  );
}

export function Figures({ period }: { period: number }): ReactNode {
  return (
    <Grid
      as="ul"
      aria-label="Figures"
      minColumnWidth="128"
      columns={{ tablet: 4 }}
      gap={{ base: 'smallPlus', tablet: 'medium' }}
      gridColumn="full"
    >
      {figures.map((figure) => (
        <FigureCard key={figure.label} {...figure} days={figure.days.slice(-period)} />
      ))}
    </Grid>
  );
}
