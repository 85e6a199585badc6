import './app.css';
import { createRoot } from 'react-dom/client';
import { Card, Heading, Stack, Text } from 'sheer-ui';

createRoot(document.getElementById('root')).render(
  <Card padding="large" className="pt-1" render={<Stack as="article" spacing={['small']} />}>
    <Heading>Title</Heading>
    <Text>Body</Text>
  </Card>,
);
