import type { ReactNode } from 'react';
import { Badge, Card, Heading, Inline, Stack, Text } from 'sheer-ui';
import { colors, pick, spaces, type PageProps } from '../../cards.js';

export function Varied({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <Card
      key={card.id}
      padding={{ base: pick(card, 0, spaces), tablet: pick(card, 1, spaces) }}
      marginTop={pick(card, 2, spaces)}
      background={pick(card, 3, colors)}
      asChild
    >
      <Stack as="article" spacing={[pick(card, 4, spaces), pick(card, 5, spaces)]}>
        <Heading color={pick(card, 6, colors)} paddingLeft={pick(card, 7, spaces)}>
          {card.title}
        </Heading>
        <Text color={pick(card, 8, colors)}>{card.subtitle}</Text>
        <Text>{card.body}</Text>
        <Inline spacing={pick(card, 9, spaces)}>
          <Badge background={pick(card, 10, colors)}>{card.badges[0]}</Badge>
          <Badge background={pick(card, 11, colors)}>{card.badges[1]}</Badge>
        </Inline>
      </Stack>
    </Card>
  ));
}
