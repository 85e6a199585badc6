import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Badge, Box, Card, Grid, Heading, Inline, Stack, Text } from 'sheer-ui';
import { auditMarkup, type Finding } from 'sheer-ui/audit';
import { Count } from '../parts/count.js';
import { Pane } from '../parts/example.js';
import type { Markup } from '../parts/format-html.js';
import { Title } from '../parts/markdown.js';
import { markupOf } from '../parts/markup.js';
import { After } from './plan-after.js';
import afterSource from './plan-after.tsx?raw';
import { Before } from './plan-before.js';
import beforeSource from './plan-before.tsx?raw';

interface HalfProps extends Markup {
  id: string;
  title: string;
  source: string;
  children: ReactNode;
}

function Half({ id, title, source, html, elements, children }: HalfProps): ReactNode {
  const preview = useRef<HTMLDivElement>(null);
  const [findings, setFindings] = useState<Finding[]>();
  useEffect(() => setFindings(auditMarkup(preview.current!.firstElementChild!)), []);
  const jsx = source.slice(source.indexOf('    <'), source.lastIndexOf('\n  );')).replace(/^ {4}/gm, '');

  return (
    <Grid
      as="section"
      aria-label={title}
      rows={{ desktop: 'subgrid' }}
      gridRow={{ desktop: 5 }}
      columns={1}
      gap="medium"
    >
      <Inline spacing="medium">
        <Heading>{title}</Heading>
        <Count elements={elements} tone={id === 'before' ? 'critical' : 'positive'} />
      </Inline>
      <Box
        id={id}
        ref={preview}
        padding={{ base: 'medium', tablet: 'xlarge' }}
        background="surfaceMuted"
        borderRadius="large"
      >
        {children}
      </Box>
      <Card padding="none" overflow="clip" render={<Pane label="Source" code={jsx} />} />
      <Card padding="none" overflow="clip" render={<Pane label="HTML" code={html} />} />
      <Card asChild>
        <Stack spacing="medium">
          <Heading level={3} size="medium">
            {findings?.length === 0 ? 'The audit finds nothing' : 'What the audit finds'}
          </Heading>
          {findings?.map(({ rule, message }, key) => (
            <Text key={key} size="small">
              <Badge size="small" tone="critical">
                {rule}
              </Badge>{' '}
              {message}
            </Text>
          ))}
        </Stack>
      </Card>
    </Grid>
  );
}

export function beforeAfterPage(): ReactNode {
  return (
    <>
      <Title>Before and after</Title>
      <Text size="large" color="textMuted">
        The same card twice, equal to the pixel: with an element for each concern, and with the concerns merged.
      </Text>
      <Grid
        columns={{ base: 1, desktop: 2 }}
        columnGap="xlarge"
        rowGap={{ base: 'xxlarge', desktop: 'medium' }}
        marginTop="large"
      >
        <Half id="before" title="With wrappers" source={beforeSource} {...markupOf(<Before />, 64)}>
          <Before />
        </Half>
        <Half id="after" title="With Sheer" source={afterSource} {...markupOf(<After />, 64)}>
          <After />
        </Half>
      </Grid>
    </>
  );
}
