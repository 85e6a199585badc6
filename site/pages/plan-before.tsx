import type { ReactNode } from 'react';
import {
  Badge,
  Box,
  Button,
  Card,
  Heading,
  Inline,
  Stack,
  Text,
} from 'sheer-ui';

const perks = [
  'Unlimited projects',
  'Shared token library',
  'Priority support',
];

export function Before(): ReactNode {
  return (
    <Box maxWidth="medium" marginInline="auto">
      <Card as="article" padding="large">
        <Stack spacing="large">
          <Stack spacing="medium">
            <Inline>
              <Badge tone="accent">Most popular</Badge>
            </Inline>
            <Stack spacing="xsmall">
              <Heading level={3}>Team</Heading>
              <Text color="textMuted">$12 a seat each month</Text>
            </Stack>
          </Stack>
          <Stack spacing="small" role="list">
            {perks.map((perk) => (
              <Box key={perk} role="listitem">
                <Box
                  padding="small"
                  background="surfaceMuted"
                  borderRadius="medium"
                >
                  <Text size="small">{perk}</Text>
                </Box>
              </Box>
            ))}
          </Stack>
          <Stack>
            <Button>Start a trial</Button>
          </Stack>
        </Stack>
      </Card>
    </Box>
  );
}
