// Three variants.
import { Card, Grid } from 'sheer-ui';

export default function Example() {
  return (
    <Grid as="ul" minColumnWidth="xsmall" gap="medium">
      <Card as="li">Outline</Card>
      <Card as="li" variant="raised">
        Raised
      </Card>
      <Card as="li" variant="subtle">
        Subtle
      </Card>
    </Grid>
  );
}
