import type { ReactNode } from 'react';
import type { PageProps } from '../../cards.js';
import { badge, Box, frame } from './box.js';

const base = ['small', 'medium', 'large'] as const;
const tablet = ['medium', 'large', 'xlarge'] as const;
const backgrounds = ['surface', 'surfaceMuted', 'accentSubtle'] as const;

export function Page({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <Box
      key={card.id}
      as="article"
      {...frame}
      gap="medium"
      padding={{ base: base[card.look], tablet: tablet[card.look] }}
      background={backgrounds[card.look]}
    >
      <Box display="flex" flexDirection="column" gap="xsmall">
        <Box as="h2" fontSize="xlarge" fontWeight="semibold">
          {card.title}
        </Box>
        <Box as="p" color="textMuted">
          {card.subtitle}
        </Box>
      </Box>
      <Box as="p">{card.body}</Box>
      <Box display="flex" flexWrap="wrap" gap="small">
        <Box as="span" {...badge} background="surfaceMuted">
          {card.badges[0]}
        </Box>
        <Box as="span" {...badge} background="surfaceMuted">
          {card.badges[1]}
        </Box>
      </Box>
    </Box>
  ));
}
