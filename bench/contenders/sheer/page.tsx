import 'sheer-ui/styles.css';
import type { ReactNode } from 'react';
import { Badge, Card, Heading, Inline, Stack, Text } from 'sheer-ui';
import type { PageProps } from '../../cards.js';

const base = ['small', 'medium', 'large'] as const;
const tablet = ['medium', 'large', 'xlarge'] as const;
const backgrounds = ['surface', 'surfaceMuted', 'accentSubtle'] as const;

export function Page({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <Card
      key={card.id}
      padding={{ base: base[card.look], tablet: tablet[card.look] }}
      background={backgrounds[card.look]}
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
