import { ArrowRight, Boxes, Feather, Palette, ScanSearch, Server, Rows3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Box, Button, Card, Grid, Heading, Inline, Stack, Text, VisuallyHidden } from 'sheer-ui';
import { href } from '../links.js';
import { Example, loadExamples } from '../parts/example.js';

const features = [
  [
    Rows3,
    'A spacing for each gap',
    'A close subtitle needs no inner Stack, and a missing one keeps its place.',
    'stack',
  ],
  [
    Boxes,
    'Many concerns, one node',
    'Look, layout and behaviour merge into an element that is already there.',
    'composition',
  ],
  [
    Palette,
    'Your tokens, typed',
    'Point Sheer at an export from Figma or Tokens Studio. A wrong name is a type error.',
    'tokens',
  ],
  [
    Server,
    'No provider, no plugin',
    'All CSS is made at build time, and the layout kit runs in Server Components.',
    'components',
  ],
  [Feather, 'Small and measured', 'Render time and bytes, beside five peers in one run.', 'performance'],
  [
    ScanSearch,
    'An audit for wrappers',
    'One call in a test finds the elements that your page could do without.',
    'audit',
  ],
] as const;

export async function homePage(): Promise<ReactNode> {
  const [invoices] = await loadExamples('home', 66);
  return (
    <>
      <Stack as="header" spacing={['medium', 'large']} align="center" textAlign="center" paddingBottom="large">
        <Heading
          level={1}
          size={{ base: 'xxlarge', tablet: 'xxxlarge' }}
          fontWeight="bold"
          letterSpacing="[-0.035em]"
          textWrap="balance"
        >
          Write components.{' '}
          <Box as="span" color="accentText">
            Ship no wrappers.
          </Box>
        </Heading>
        <Text size={{ tablet: 'large' }} color="textMuted" maxWidth="[42rem]" textWrap="balance">
          Typed tokens, style props and layout for React, with HTML as lean as if you had written it by hand.
        </Text>
        <Inline spacing="small" justify="center">
          <Button as="a" href={href('/docs/getting-started/')} size="large">
            Get started <ArrowRight size={18} />
          </Button>
          <Button as="a" href={href('/app/')} size="large" variant="outline" tone="neutral">
            See an app
          </Button>
        </Inline>
      </Stack>
      <VisuallyHidden>
        <h2>An example</h2>
      </VisuallyHidden>
      <Example example={invoices!} beside />
      <Heading marginTop="xxlarge" marginBottom="small">
        What you get
      </Heading>
      <Grid as="ul" columns={{ base: 1, tablet: 2, desktop: 3 }} gap="medium">
        {features.map(([Icon, title, text, page]) => (
          <li key={page}>
            <Card padding="large" height="full" asChild>
              <Stack as="a" href={href(`/docs/${page}/`)} spacing={['medium', 'xsmall']}>
                <Box color="accentText" render={<Icon size={22} />} />
                <Heading level={3} size="medium">
                  {title}
                </Heading>
                <Text size="small" color="textMuted">
                  {text}
                </Text>
              </Stack>
            </Card>
          </li>
        ))}
      </Grid>
    </>
  );
}
