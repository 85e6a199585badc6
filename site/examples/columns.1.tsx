// Equal shares that stack on phones.
import { Card, Columns } from 'sheer-ui';

export default function Example() {
  return (
    <Columns as="ul" spacing="medium" collapseBelow="tablet">
      <Card as="li">Starter</Card>
      <Card as="li">Team</Card>
      <Card as="li">Enterprise</Card>
    </Columns>
  );
}
