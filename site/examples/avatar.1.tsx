// The initials show until the image loads, and if there is none.
import { Avatar, Inline } from 'sheer-ui';

export default function Example() {
  return (
    <Inline spacing="small" align="center">
      <Avatar name="Web Store" size="small" />
      <Avatar name="Design System" tone="accent" />
      <Avatar name="Sheer" src="../../icon.svg" size="large" borderRadius="large" />
    </Inline>
  );
}
