import type { ReactNode } from 'react';
import { colors, pick, spaces, type PageProps } from '../../cards.js';
import { badge, Box, frame } from './box.js';

export function Varied({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <Box
      key={card.id}
      as="article"
      {...frame}
      gap={pick(card, 5, spaces)}
      padding={{ base: pick(card, 0, spaces), tablet: pick(card, 1, spaces) }}
      marginTop={pick(card, 2, spaces)}
      background={pick(card, 3, colors)}
    >
      <Box display="flex" flexDirection="column" gap={pick(card, 4, spaces)}>
        <Box
          as="h2"
          fontSize="xlarge"
          fontWeight="semibold"
          color={pick(card, 6, colors)}
          paddingLeft={pick(card, 7, spaces)}
        >
          {card.title}
        </Box>
        <Box as="p" color={pick(card, 8, colors)}>
          {card.subtitle}
        </Box>
      </Box>
      <Box as="p">{card.body}</Box>
      <Box display="flex" flexWrap="wrap" gap={pick(card, 9, spaces)}>
        <Box as="span" {...badge} background={pick(card, 10, colors)}>
          {card.badges[0]}
        </Box>
        <Box as="span" {...badge} background={pick(card, 11, colors)}>
          {card.badges[1]}
        </Box>
      </Box>
    </Box>
  ));
}
