// Named areas.
import { Card, Grid, Heading } from 'sheer-ui';

export default function Example() {
  return (
    <Grid
      as="article"
      columns="[1fr 2fr]"
      areas="['title title' 'facts story']"
      gap="medium"
    >
      <Heading level={3} gridArea="[title]">
        Case study
      </Heading>
      <Card as="p" gridArea="[facts]" variant="subtle">
        Six weeks
      </Card>
      <Card as="p" gridArea="[story]">
        How checkout lost three steps.
      </Card>
    </Grid>
  );
}
