import { Badge, Card, ChakraProvider, defaultSystem, Heading, HStack, Stack, Text } from '@chakra-ui/react';
import type { ReactNode } from 'react';
import type { PageProps } from '../../cards.js';

const base = ['2', '4', '6'];
const md = ['4', '6', '8'];
const backgrounds = ['bg', 'bg.muted', 'blue.subtle'];

export function Page({ cards }: PageProps): ReactNode {
  return (
    <ChakraProvider value={defaultSystem}>
      {cards.map((card) => (
        <Card.Root
          key={card.id}
          as="article"
          gap="4"
          padding={{ base: base[card.look], md: md[card.look] }}
          bg={backgrounds[card.look]}
        >
          <Stack gap="1">
            <Heading>{card.title}</Heading>
            <Text color="fg.muted">{card.subtitle}</Text>
          </Stack>
          <Text>{card.body}</Text>
          <HStack gap="2" wrap="wrap">
            <Badge>{card.badges[0]}</Badge>
            <Badge>{card.badges[1]}</Badge>
          </HStack>
        </Card.Root>
      ))}
    </ChakraProvider>
  );
}
