import type { ReactNode } from 'react';
import { Badge, Box, Card, Flex, Grid, Heading, Text } from 'sheer-ui';
import { figures, type Figure } from './data.js';

const barHeights = { 1: '1/4', 2: '1/2', 3: '3/4', 4: 'full' } as const;

function FigureCard({ label, value, change, isGood, days }: Figure): ReactNode {
  return (
    <Card
      data-group
      padding={{ base: 'smallPlus', tablet: 'medium' }}
      boxShadow={{ base: 'small', hover: 'medium' }}
      transition="shadow"
      asChild
    >
      <Grid as="li" columns="[1fr auto]" align="center" gap="xsmall">
        <Text size="small" color="textMuted" gridColumn="full" truncate>
          {label}
        </Text>
        <Heading
          as="p"
          size={{ base: 'mediumPlus', tablet: 'xlarge' }}
          fontVariantNumeric="tabular-nums"
          whiteSpace="nowrap"
        >
          {value}
        </Heading>
        <Badge size="small" tone={isGood ? 'positive' : 'critical'}>
          {change}
        </Badge>
        <Flex aria-hidden align="end" gap="xxsmall" height="32" marginTop="small" gridColumn="full">
          {days.map((quarters, day) => (
            <Box
              key={day}
              flex={1}
              height={barHeights[quarters]}
              borderTopLeftRadius="small"
              borderTopRightRadius="small"
              background="accent"
              opacity={{ base: day === days.length - 1 ? 1 : 'faint', groupHover: 'muted' }}
              transition="opacity"
            />
          ))}
        </Flex>
      </Grid>
    </Card>
  );
}

export function Figures(): ReactNode {
  return (
    <Grid
      as="ul"
      aria-label="The last twelve days"
      minColumnWidth="128"
      columns={{ tablet: 4 }}
      gap={{ base: 'smallPlus', tablet: 'medium' }}
      gridColumn="full"
    >
      {figures.map((figure) => (
        <FigureCard key={figure.label} {...figure} />
      ))}
    </Grid>
  );
}
