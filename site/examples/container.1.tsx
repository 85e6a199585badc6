// The page width and the layout on one element.
import { Container, Heading, Stack, Text } from 'sheer-ui';

export default function Example() {
  return (
    <Container
      size="small"
      paddingBlock="large"
      background="surfaceMuted"
      borderRadius="large"
      asChild
    >
      <Stack as="section" spacing="small">
        <Heading level={3}>Release notes</Heading>
        <Text>Centred, with gutters that grow with the screen.</Text>
      </Stack>
    </Container>
  );
}
