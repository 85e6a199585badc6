import type { ReactNode } from 'react';
import type { PageProps } from '../../cards.js';
import { HStack, Stack, styled } from './styled-system/jsx/index.mjs';
import './styled-system/styles.css';

const base = ['2', '4', '6'] as const;
const md = ['4', '6', '8'] as const;
const backgrounds = ['white', 'gray.100', 'indigo.100'] as const;

const Badge = styled('span', {
  base: { py: '0.5', px: '2', borderRadius: 'full', bg: 'gray.100', fontSize: 'xs', fontWeight: 'medium' },
});

export function Page({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <Stack
      key={card.id}
      as="article"
      gap="4"
      borderWidth="1px"
      borderColor="gray.200"
      borderRadius="xl"
      padding={{ base: base[card.look], md: md[card.look] }}
      background={backgrounds[card.look]}
    >
      <Stack gap="1">
        <styled.h2 fontSize="2xl" fontWeight="semibold">
          {card.title}
        </styled.h2>
        <styled.p color="gray.600">{card.subtitle}</styled.p>
      </Stack>
      <styled.p>{card.body}</styled.p>
      <HStack gap="2" flexWrap="wrap">
        <Badge>{card.badges[0]}</Badge>
        <Badge>{card.badges[1]}</Badge>
      </HStack>
    </Stack>
  ));
}
