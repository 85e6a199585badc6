// Across a Stack, and upright in a row.
import { Divider, Heading, Inline, Link, Stack } from 'sheer-ui';

export default function Example() {
  return (
    <Stack as="section" spacing="medium">
      <Heading level={3}>Account</Heading>
      <Divider />
      <Inline spacing="medium">
        <Link href="#profile">Profile</Link>
        <Divider orientation="vertical" />
        <Link href="#billing">Billing</Link>
      </Inline>
    </Stack>
  );
}
