// A frame, a layout and a link, on one element.
import { Card, Heading, Stack, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Card maxWidth="medium" boxShadow={{ hover: 'medium' }} asChild>
      <Stack as="a" href="#report" spacing="xsmall">
        <Heading level={3} size="medium">
          Quarterly report
        </Heading>
        <Text size="small" color="textMuted">
          Updated an hour ago
        </Text>
      </Stack>
    </Card>
  );
}
