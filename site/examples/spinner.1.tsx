// Alone it needs a `label`. Beside text that says the same, it needs none.
import { Inline, Spinner, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Inline spacing="xlarge">
      <Spinner label="Loading invoices" size="large" color="accentText" />
      <Text size="small" color="textMuted">
        <Spinner size="small" marginInlineEnd="xsmall" /> Saving the draft
      </Text>
    </Inline>
  );
}
