import { Badge, Card, Heading, Inline, Stack, Text } from 'sheer-ui';

const backgrounds = ['surface', 'surfaceMuted', 'accentSubtle'] as const;

export const Cards = () =>
  backgrounds.map((background, index) => (
    <Card key={index} padding={{ base: 'medium', tablet: 'large' }} background={background} asChild>
      <Stack as="article" spacing={['xsmall', 'medium']}>
        <Heading level={3}>Invoice {index}</Heading>
        {index !== 1 && <Text color="textMuted">Due Friday</Text>}
        <Text>Summary</Text>
        <Inline spacing="small">
          <Badge>Draft</Badge>
          <Badge tone="positive">Paid</Badge>
        </Inline>
      </Stack>
    </Card>
  ));
