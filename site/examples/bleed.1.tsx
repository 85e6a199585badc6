// A band that reaches the edges of its card.
import { Bleed, Card, Heading, Stack, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Card padding="large" render={<Stack as="article" spacing="medium" />}>
      <Heading level={3}>Storage</Heading>
      <Bleed inline="large" asChild>
        <Text
          paddingBlock="small"
          paddingInline="large"
          background="cautionSubtle"
          color="cautionText"
        >
          Nearly full
        </Text>
      </Bleed>
      <Text>You have used 9.2 of 10 GB.</Text>
    </Card>
  );
}
