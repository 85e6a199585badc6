// The card page with 648 looks in place of three.
import 'sheer-ui/styles.css';
import type { ReactNode } from 'react';
import { Badge, Card, Heading, Inline, Stack, Text } from 'sheer-ui';
import { colors, pick, spaces, type PageProps } from '../../cards.js';

export function Page({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <Card
      key={card.id}
      padding={{ base: pick(card, 0, spaces), tablet: pick(card, 1, spaces) }}
      background={pick(card, 2, colors)}
      asChild
    >
      <Stack as="article" spacing={['xsmall', 'medium']}>
        <Heading>{card.title}</Heading>
        <Text color="textMuted">{card.subtitle}</Text>
        <Text>{card.body}</Text>
        <Inline spacing="small">
          <Badge>{card.badges[0]}</Badge>
          <Badge>{card.badges[1]}</Badge>
        </Inline>
      </Stack>
    </Card>
  ));
}
