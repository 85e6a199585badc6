// A named size is as tall as the Button of that size.
import { Button, Flex, Input, Stack } from 'sheer-ui';

export default function Example() {
  return (
    <Stack spacing="small" maxWidth="medium">
      {(['small', 'medium', 'large'] as const).map((size) => (
        <Flex key={size} gap="small">
          <Input
            size={size}
            type="email"
            aria-label="Email"
            placeholder="you@example.com"
          />
          <Button size={size} flexShrink={0}>
            Invite
          </Button>
        </Flex>
      ))}
    </Stack>
  );
}
