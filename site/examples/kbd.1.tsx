// It takes its colour and its size from the text around it.
import { Button, Inline, Kbd, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Inline spacing="large" align="center">
      <Text>
        Press <Kbd>Esc</Kbd> to close.
      </Text>
      <Button>
        Send <Kbd>Enter</Kbd>
      </Button>
    </Inline>
  );
}
