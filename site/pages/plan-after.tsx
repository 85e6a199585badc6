import type { ReactNode } from 'react';
import {
  Badge,
  Button,
  Card,
  Heading,
  Stack,
  Text,
} from 'sheer-ui';

const perks = [
  'Unlimited projects',
  'Shared token library',
  'Priority support',
];

export function After(): ReactNode {
  return (
    <Card
      maxWidth="medium"
      marginInline="auto"
      padding="large"
      asChild
    >
      <Stack as="article" spacing={['medium', 'xsmall', 'large']}>
        <Badge tone="accent">Most popular</Badge>
        <Heading level={3}>Team</Heading>
        <Text color="textMuted">$12 a seat each month</Text>
        <Stack as="ul" spacing="small">
          {perks.map((perk) => (
            <Text
              key={perk}
              as="li"
              size="small"
              padding="small"
              background="surfaceMuted"
              borderRadius="medium"
            >
              {perk}
            </Text>
          ))}
        </Stack>
        <Button>Start a trial</Button>
      </Stack>
    </Card>
  );
}
