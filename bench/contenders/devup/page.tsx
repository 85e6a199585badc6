import { Box, Flex, VStack } from '@devup-ui/react';
import type { ReactNode } from 'react';
import type { PageProps } from '../../cards.js';

// Its compiler works out a pick only from a list that is written in place.
export function Page({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <VStack
      key={card.id}
      as="article"
      border="1px solid #dfe1e8"
      borderRadius="12px"
      fontFamily="Inter, system-ui, sans-serif"
      lineHeight={1.5}
      p={[['8px', '16px', '24px'][card.look], null, ['16px', '24px', '32px'][card.look]]}
      bg={['#fff', '#f0f1f5', '#e8e9fa'][card.look]}
    >
      <Box as="h2" m={0} fontSize="24px" fontWeight={600}>
        {card.title}
      </Box>
      <Box as="p" mt={1} mb={0} color="#595e6d">
        {card.subtitle}
      </Box>
      <Box as="p" mt={4} mb={0}>
        {card.body}
      </Box>
      <Flex flexWrap="wrap" gap={2} mt={4}>
        <Box as="span" py="2px" px={2} borderRadius="9999px" bg="#f0f1f5" fontSize="12px" fontWeight={500}>
          {card.badges[0]}
        </Box>
        <Box as="span" py="2px" px={2} borderRadius="9999px" bg="#f0f1f5" fontSize="12px" fontWeight={500}>
          {card.badges[1]}
        </Box>
      </Flex>
    </VStack>
  ));
}
