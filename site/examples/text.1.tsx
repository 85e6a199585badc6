// Sizes, colours and truncation.
import { Stack, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Stack as="section" spacing="small" maxWidth="medium">
      <Text size="large">A large opening line.</Text>
      <Text truncate={2}>
        A paragraph that runs on for longer than there is room, and so is cut off after
        its second line with an ellipsis to show that there is more to read.
      </Text>
      <Text as="small" size="small" color="textMuted">
        Small print
      </Text>
    </Stack>
  );
}
