// In a sentence, and as a block.
import { Code, Stack, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Stack spacing="small">
      <Text>
        Run <Code>npm test</Code> before you push.
      </Text>
      <Code as="pre">{'npm install\nnpm test'}</Code>
    </Stack>
  );
}
