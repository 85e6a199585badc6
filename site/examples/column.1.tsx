// A fraction, the rest, and the width of the content.
import { Card, Column, Columns } from 'sheer-ui';

export default function Example() {
  return (
    <Columns as="ul" spacing="small">
      <Column span="1/3" render={<Card as="li" />}>
        A third
      </Column>
      <Column render={<Card as="li" />}>The rest</Column>
      <Column span="content" render={<Card as="li" />}>
        Fit
      </Column>
    </Columns>
  );
}
