import type { ReactNode } from 'react';
import { Badge, Card, Column, Columns, Grid, Heading, Stack } from 'sheer-ui';
import { ChannelChart, RevenueChart } from '../charts/charts.js';
import type { Shop, Tile } from '../shop.js';
import { Muted, Panel, Row } from '../ui/primitives.js';

function Figure({ title, value, change, span, color }: Tile): ReactNode {
  return (
    <Card variant="raised" gridColumn={{ desktop: `[span ${span}]` }} render={<Stack spacing="xsmall" />}>
      <Muted>{title}</Muted>
      <Row justify="space-between">
        <Heading as="p" size="xlarge" color={color}>
          {value}
        </Heading>
        <Badge tone={change < 0 ? 'critical' : 'positive'}>{change}%</Badge>
      </Row>
    </Card>
  );
}

export function Dashboard({ shop }: { shop: Shop }): ReactNode {
  return (
    <Stack spacing="large">
      <Grid columns={{ base: 1, tablet: 2, desktop: 4 }} gap={shop.preferences.density}>
        {shop.tiles.map((tile) => (
          <Figure key={tile.title} {...tile} />
        ))}
      </Grid>
      <Columns spacing="large" collapseBelow="desktop">
        <Column span="2/3" asChild>
          <Panel title="Revenue" actions={<Muted>By month</Muted>}>
            <RevenueChart months={shop.months} />
          </Panel>
        </Column>
        <Panel title="Channels" inset={{ base: 'medium', wide: 'large' }}>
          <ChannelChart channels={shop.channels} />
        </Panel>
      </Columns>
    </Stack>
  );
}
