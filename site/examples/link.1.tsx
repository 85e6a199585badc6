// In running text, and on its own.
import { Link, Stack, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Stack as="section" spacing="small" align="start">
      <Text>
        Read the <Link href="#terms">terms of use</Link> first.
      </Text>
      <Link href="#help" variant="plain" tone="neutral" size="small">
        Help centre
      </Link>
    </Stack>
  );
}
