import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button, Card, Flex, Grid, Heading, Text } from 'sheer-ui';
import { Code } from '../parts/code.js';
import type { Choice } from './choice.js';

function Snippet({ title, name, code }: { title: string; name: string; code: string }): ReactNode {
  const card = useRef<HTMLElement>(null);
  const [last, setLast] = useState<{ code: string; isCopied: boolean }>();
  const outcome = last?.code === code ? last : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setLast({ code, isCopied: true });
    } catch {
      getSelection()?.selectAllChildren(card.current!.querySelector('pre')!);
      setLast({ code, isCopied: false });
    }
  }

  return (
    <Card as="article" ref={card} padding="none">
      <Flex as="header" align="center" gap="small" paddingBlock="small" paddingInline="medium" borderBottomWidth="thin">
        <Heading level={3} size="small" marginInlineEnd="auto">
          {title}
        </Heading>
        <Text as="output" size="xsmall" color="textMuted">
          {outcome && (outcome.isCopied ? 'Copied' : 'Selected: copy it by hand')}
        </Text>
        <Button
          size="small"
          variant="outline"
          tone="neutral"
          aria-label={`Copy ${name}`}
          icon={outcome?.isCopied ? <Check size={14} /> : <Copy size={14} />}
          onClick={copy}
        >
          Copy
        </Button>
      </Flex>
      <Code code={code} />
    </Card>
  );
}

export function Snippets({ accent, neutral, radius }: Choice): ReactNode {
  const keys = [`accent: '${accent}',`, `neutral: '${neutral}',`, `radius: ${radius},`];
  const config = `// sheer.config.ts
import { defineConfig } from 'sheer-ui/config';

export default defineConfig({
  brand: {
    ${keys.join('\n    ')}
  },
});
`;
  const runTime = `import { Theme } from 'sheer-ui';
import { brandTokens } from 'sheer-ui/brand';

const tokens = brandTokens({
  ${keys.join('\n  ')}
});

<Theme tokens={tokens}>…</Theme>;
`;
  return (
    <Grid minColumnWidth="medium" gap="medium">
      <Snippet title="With the build step" name="the config" code={config} />
      <Snippet title="At run time" name="the run-time code" code={runTime} />
    </Grid>
  );
}
