// As many columns as fit.
import { Card, Grid } from 'sheer-ui';

export default function Example() {
  return (
    <Grid as="ul" minColumnWidth="xsmall" gap="medium">
      <Card as="li">Overview</Card>
      <Card as="li">Reports</Card>
      <Card as="li">Billing</Card>
      <Card as="li">Settings</Card>
    </Grid>
  );
}
