// A message in the page. Give one that appears later a `role`, so that it is announced.
import { CircleCheck, TriangleAlert } from 'lucide-react';
import { Alert, Stack } from 'sheer-ui';

export default function Example() {
  return (
    <Stack spacing="small">
      <Alert tone="positive" icon={<CircleCheck />}>
        Your changes are saved.
      </Alert>
      <Alert tone="critical" icon={<TriangleAlert />} title="The payment failed">
        Check the card and try again.
      </Alert>
    </Stack>
  );
}
