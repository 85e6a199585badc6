// It merges into the heading, and wraps only the bare text.
import { Download } from 'lucide-react';
import { Button, Stack, VisuallyHidden } from 'sheer-ui';

export default function Example() {
  return (
    <Stack as="section" align="start">
      <VisuallyHidden>
        <h3>Downloads</h3>
      </VisuallyHidden>
      <Button variant="soft" icon={<Download size={18} />}>
        <VisuallyHidden>Download the report</VisuallyHidden>
      </Button>
    </Stack>
  );
}
