// An entry for each gap. Without the subtitle, the summary keeps its own.
import { useState } from 'react';
import { Button, Heading, Stack, Text } from 'sheer-ui';

export default function Example() {
  const [due, setDue] = useState(true);
  return (
    <Stack as="article" spacing={['xsmall', 'medium', 'large']} align="start">
      <Heading level={3}>Invoice 204</Heading>
      {due && <Text color="textMuted">Due 14 March</Text>}
      <Text>Design and build of the new site.</Text>
      <Button variant="soft" onClick={() => setDue(!due)}>
        Toggle the subtitle
      </Button>
    </Stack>
  );
}
