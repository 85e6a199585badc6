import 'sheer-ui/styles.css';
import { createRoot } from 'react-dom/client';
import { Card, Heading, Stack, Text } from 'sheer-ui';

const Invoice = ({ id, due }) => (
  <Card padding={{ base: 'medium', tablet: 'large' }} asChild>
    <Stack as="article" id={id} spacing={['xsmall', 'medium']}>
      <Heading level={2}>Invoice 204</Heading>
      {due && <Text color="textMuted">Due {due}</Text>}
      <Text>Summary</Text>
    </Stack>
  </Card>
);

createRoot(document.getElementById('root')).render(
  <>
    <Invoice id="due" due="Friday" />
    <Invoice id="undated" />
  </>,
);
