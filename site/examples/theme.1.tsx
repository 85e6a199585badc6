// A mode, a compiled theme and a run-time token, each on the card itself.
import { Button, Card, Grid, Theme } from 'sheer-ui';

export default function Example() {
  return (
    <Grid as="ul" minColumnWidth="xsmall" gap="medium">
      <Theme mode="dark" render={<Card as="li" />}>
        <Button>Dark</Button>
      </Theme>
      <Theme name="forest" render={<Card as="li" />}>
        <Button>Forest</Button>
      </Theme>
      <Theme
        mode="light"
        tokens={{ color: { accent: '#b0267a' } }}
        render={<Card as="li" />}
      >
        <Button>Run time</Button>
      </Theme>
    </Grid>
  );
}
