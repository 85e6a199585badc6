import { Badge, Card, Columns, Divider, Heading, Stack, Text } from 'sheer-ui';
import { tones } from '@/looks';
import { Client } from './client.jsx';

export default function Page() {
  return (
    <Card padding="snug" gap="small" asChild>
      <Stack as="main" spacing={['small', 'large']}>
        <Heading level={1}>Invoices</Heading>
        <Columns spacing="medium" collapseBelow="tablet">
          {Object.keys(tones).map((state) => (
            <Text key={state} size="large">
              <Badge variant="square" tone={tones[state]}>
                {state}
              </Badge>
            </Text>
          ))}
        </Columns>
        <Divider />
        <Client />
      </Stack>
    </Card>
  );
}
