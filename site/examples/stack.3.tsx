// A line in the middle of each gap, with no element for it.
import { Card, Stack, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Card asChild>
      <Stack as="ul" spacing="large" direction={{ tablet: 'row' }} dividers>
        <Text as="li">3 drafts</Text>
        <Text as="li">12 sent</Text>
        <Text as="li">48 paid</Text>
      </Stack>
    </Card>
  );
}
