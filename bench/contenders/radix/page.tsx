import '@radix-ui/themes/styles.css';
import { Badge, Card, Flex, Heading, Text, Theme } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { PageProps } from '../../cards.js';

const initial = ['1', '2', '3'] as const;
const sm = ['2', '3', '4'] as const;
// Radix Themes has no background prop.
const backgrounds = ['--gray-1', '--gray-3', '--accent-3'].map((name) => ({ background: `var(${name})` }));

export function Page({ cards }: PageProps): ReactNode {
  return (
    <Theme>
      {cards.map((card) => (
        <Card key={card.id} size={{ initial: initial[card.look], sm: sm[card.look] }} style={backgrounds[card.look]}>
          <Flex direction="column" gap="4">
            <Flex direction="column" gap="1">
              <Heading as="h2">{card.title}</Heading>
              <Text as="p" color="gray">
                {card.subtitle}
              </Text>
            </Flex>
            <Text as="p">{card.body}</Text>
            <Flex gap="2" wrap="wrap">
              <Badge>{card.badges[0]}</Badge>
              <Badge>{card.badges[1]}</Badge>
            </Flex>
          </Flex>
        </Card>
      ))}
    </Theme>
  );
}
