// Tones and variants.
import { Badge, Inline } from 'sheer-ui';

export default function Example() {
  return (
    <Inline as="p" spacing="small">
      <Badge>Draft</Badge>
      <Badge tone="accent">Sent</Badge>
      <Badge tone="positive">Paid</Badge>
      <Badge tone="caution" variant="outline">
        Due soon
      </Badge>
      <Badge tone="critical" variant="solid">
        Overdue
      </Badge>
    </Inline>
  );
}
