// A column on phones and a row from tablets up.
import { Card, Stack } from 'sheer-ui';

export default function Example() {
  return (
    <Stack as="ol" direction={{ base: 'column', tablet: 'row' }} spacing="small">
      <Card as="li" flex={1}>
        Plan
      </Card>
      <Card as="li" flex={1}>
        Build
      </Card>
      <Card as="li" flex={1}>
        Ship
      </Card>
    </Stack>
  );
}
