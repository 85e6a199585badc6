// The level chooses the tag. The size is free.
import { Heading, Stack } from 'sheer-ui';

export default function Example() {
  return (
    <Stack as="section" spacing="small">
      <Heading level={3} size={{ base: 'xlarge', tablet: 'xxxlarge' }}>
        Made to measure
      </Heading>
      <Heading level={4}>A fourth level at its own size</Heading>
    </Stack>
  );
}
