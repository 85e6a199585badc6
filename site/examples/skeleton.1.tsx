// Alone it is a line of text. With `asChild` it has the shape of the real thing.
import { Button, Skeleton, Stack } from 'sheer-ui';

export default function Example() {
  return (
    <Stack spacing="small" align="start" maxWidth="medium">
      <Skeleton width="full" />
      <Skeleton width="2/3" />
      <Skeleton asChild loading>
        <Button>Continue</Button>
      </Skeleton>
    </Stack>
  );
}
