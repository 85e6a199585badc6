//
import { Card, Grid, Heading, Stack, Text } from 'sheer-ui';

import { invoices } from '../pages/home-invoices.js';

export default function Example() {
  return (
    <Grid as="ul" minColumnWidth="small" gap="medium">
      {invoices.map(({ title, due, summary }) => (
        <Card key={title} padding="large" asChild>
          <Stack as="li" spacing={['xsmall', 'medium']}>
            <Heading level={3}>{title}</Heading>
            {due && <Text color="textMuted">{due}</Text>}
            <Text>{summary}</Text>
          </Stack>
        </Card>
      ))}
    </Grid>
  );
}
