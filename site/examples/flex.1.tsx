// Any flexbox layout.
import { Button, Flex, Heading } from 'sheer-ui';

export default function Example() {
  return (
    <Flex as="header" align="center" justify="space-between" gap="medium" wrap>
      <Heading level={3}>Members</Heading>
      <Button>Invite</Button>
    </Flex>
  );
}
