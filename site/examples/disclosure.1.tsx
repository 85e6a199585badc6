// With a shared `name`, one is open at a time. A Card on the same element gives it an edge.
import { Card, Disclosure, Stack, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Stack spacing="small" maxWidth="large">
      <Card
        as={Disclosure}
        name="faq"
        summary="When is an invoice due?"
        paddingBlock="small"
        open
      >
        <Text color="textMuted">Thirty days after it is sent.</Text>
      </Card>
      <Card
        as={Disclosure}
        name="faq"
        summary="Can I change one later?"
        paddingBlock="small"
      >
        <Text color="textMuted">Only while it is a draft.</Text>
      </Card>
    </Stack>
  );
}
