// Variants and tones.
import { Button, Inline } from 'sheer-ui';

export default function Example() {
  return (
    <Inline spacing="small">
      <Button>Save</Button>
      <Button variant="soft">Preview</Button>
      <Button variant="outline" tone="neutral">
        Cancel
      </Button>
      <Button variant="ghost">Skip</Button>
      <Button tone="critical">Delete</Button>
      <Button disabled>Publish</Button>
    </Inline>
  );
}
