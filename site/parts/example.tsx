import type { ComponentType, ReactNode } from 'react';
import { Box, Card, Flex, Grid, Text, type StyleProps } from 'sheer-ui';
import { Code } from './code.js';
import { Count } from './count.js';
import type { Markup } from './format-html.js';
import { InlineMarkdown } from './markdown.js';
import { markupOf } from './markup.js';

const modules = import.meta.glob<ComponentType>('../examples/*.tsx', { import: 'default' });
const sources = import.meta.glob<string>('../examples/*.tsx', { import: 'default', query: '?raw' });

export interface LoadedExample extends Markup {
  name: string;
  caption: string;
  source: string;
  node: ReactNode;
}

/** The examples in `examples/<subject>.<n>.tsx`. A file's first line is its caption. */
export function loadExamples(subject: string, width = 100): Promise<LoadedExample[]> {
  const names = Object.keys(modules).filter((name) => name.startsWith(`../examples/${subject}.`));
  return Promise.all(
    names.map(async (name) => {
      const [Component, text] = await Promise.all([modules[name]!(), sources[name]!()]);
      const [caption = '', ...lines] = text.split('\n');
      const source = lines
        .join('\n')
        .replace(/^import [^;]*;|export default /gm, '')
        .trim();
      const node = <Component />;
      return { name, caption: caption.slice(3), source, node, ...markupOf(node, width) };
    }),
  );
}

export function Pane({
  label,
  code,
  aside,
  ...props
}: { label: string; code: string; aside?: ReactNode } & StyleProps): ReactNode {
  return (
    <Box as="figure" margin="none" background="surface" {...props}>
      <Flex
        as="figcaption"
        align="center"
        justify="space-between"
        minHeight="control"
        paddingInline="medium"
        paddingTop="small"
        fontSize="xsmall"
        fontWeight="semibold"
        color="textMuted"
      >
        {label}
        {aside}
      </Flex>
      <Code code={code} paddingTop="xsmall" />
    </Box>
  );
}

/** An example as it looks, as it is written and as it is rendered. Its corners are rounded and not clipped, so that popups can leave it. */
export function Example({
  example: { caption, source, node, html, elements },
  beside,
}: {
  example: LoadedExample;
  beside?: boolean;
}): ReactNode {
  return (
    <>
      {caption && (
        <Text color="textMuted" marginTop="small">
          <InlineMarkdown text={caption} />
        </Text>
      )}
      <Card padding="none" background="border" data-example="" data-pagefind-ignore="" asChild>
        <Grid columns={{ base: 1, desktop: beside ? 2 : 1 }} gap="[1px]">
          <Box
            gridColumn="full"
            position="relative"
            padding={{ base: 'medium', tablet: 'xlarge' }}
            background="canvas"
            borderRadius="[11px 11px 0 0]"
          >
            {node}
          </Box>
          <Pane label="Source" code={source} borderRadius={{ desktop: beside ? '[0 0 0 11px]' : 'none' }} />
          <Pane
            label="HTML"
            code={html}
            borderRadius={{ base: '[0 0 11px 11px]', desktop: beside ? '[0 0 11px 0]' : undefined }}
            aside={<Count elements={elements} />}
          />
        </Grid>
      </Card>
    </>
  );
}
