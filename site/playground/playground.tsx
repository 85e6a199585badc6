import { CircleAlert, Link2, Monitor, Moon, Smartphone, Sun, Tablet } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Alert, Badge, Button, Card, Flex, Grid, Stack, styled, Text } from 'sheer-ui';
import { useThemeMode } from 'sheer-ui/theme';
import { toast, Toaster } from 'sheer-ui/toast';
import { Code } from '../parts/code.js';
import { Count } from '../parts/count.js';
import { InlineMarkdown, Title } from '../parts/markdown.js';
import { Editor } from './editor.js';
import { toFragment } from './link.js';
import type { Mode, Report } from './messages.js';
import { Preview } from './preview.js';
import { useSource } from './use-source.js';

const widths = [
  [375, 'Phone', Smartphone],
  [768, 'Tablet', Tablet],
  [1280, 'Desktop', Monitor],
] as const;

const modes = [
  ['light', 'Light', Sun],
  ['dark', 'Dark', Moon],
] as const;

const Choice = styled(Button, {
  base: {
    size: 'small',
    variant: 'ghost',
    tone: 'neutral',
    color: { base: 'textMuted', selected: 'accentText' },
    background: { selected: 'accentSubtle' },
  },
});

interface PanelProps {
  label: string;
  tools?: ReactNode;
  height: `[${string}]`;
  children: ReactNode;
}

function Panel({ label, tools, height, children }: PanelProps): ReactNode {
  return (
    <Card padding="none" overflow="hidden" height={height} asChild>
      <Grid as="section" aria-label={label} columns={1} rows="[auto minmax(0, 1fr)]">
        <Flex
          align="center"
          gap="xsmall"
          minHeight="48"
          paddingInlineStart="medium"
          paddingInlineEnd="small"
          borderBottomWidth="thin"
        >
          <Text as="h2" size="small" fontWeight="semibold" marginInlineEnd="auto">
            {label}
          </Text>
          {tools}
        </Flex>
        {children}
      </Grid>
    </Card>
  );
}

function Findings({ findings }: Pick<Report, 'findings'>): ReactNode {
  if (!findings.length) {
    return (
      <Text padding="medium" size="small" color="textMuted">
        The audit finds no needless wrapper, and there are no warnings.
      </Text>
    );
  }
  return (
    <Stack as="ul" spacing="medium" padding="medium" overflowY="auto" tabIndex={0}>
      {findings.map(({ label, message }, index) => (
        <Text as="li" key={index} size="small">
          <Badge tone="caution" marginInlineEnd="small">
            {label}
          </Badge>
          {message}
        </Text>
      ))}
    </Stack>
  );
}

async function copyLink(source: string): Promise<void> {
  history.replaceState(null, '', await toFragment(source));
  try {
    await navigator.clipboard.writeText(location.href);
    toast.success('The link is copied.');
  } catch {
    toast('Copy the link from the address bar.');
  }
}

function Playground(): ReactNode {
  const { text, debouncedText, edit, isLinkDamaged } = useSource();
  const [width, setWidth] = useState(768);
  const { resolvedMode } = useThemeMode();
  const [chosenMode, setMode] = useState<Mode>();
  const mode = chosenMode ?? resolvedMode;

  const [report, setReport] = useState<Partial<Report>>({});
  // A version that fails to render is never shown, so the HTML and the findings stay those of the last good one.
  const onReport = (next: Report, isShown: boolean): void =>
    setReport((last) => (isShown ? next : { ...last, failure: next.failure }));
  const { html, elements, findings, failure } = report;

  const sourceTools = (
    <Choice icon={<Link2 size={16} />} onClick={() => void copyLink(text ?? '')}>
      Copy link
    </Choice>
  );
  const previewTools = (
    <>
      {widths.map(([value, name, Icon]) => (
        <Choice
          key={value}
          icon={<Icon size={16} />}
          aria-label={name}
          title={`${name}, ${value}px`}
          aria-pressed={width === value}
          onClick={() => setWidth(value)}
        />
      ))}
      {modes.map(([value, name, Icon], index) => (
        <Choice
          key={value}
          icon={<Icon size={16} />}
          aria-label={name}
          title={name}
          aria-pressed={mode === value}
          onClick={() => setMode(value)}
          marginInlineStart={index === 0 && 'small'}
        />
      ))}
    </>
  );

  return (
    <>
      <Title>Playground</Title>
      <Text color="textMuted">
        <InlineMarkdown text="Edit the JSX, or paste an example from the manual. The preview has the packaged stylesheet, so what needs [the build step](build-step.md) has no effect here. It cannot load anything from the network, such as an image." />
      </Text>
      {isLinkDamaged && (
        <Alert tone="caution" role="alert">
          The code in this link could not be read. The link may have been cut short, so copy all of it again.
        </Alert>
      )}
      <Grid columns={{ base: 1, desktop: 2 }} gap="medium">
        <Panel label="Source" tools={sourceTools} height="[32rem]">
          <Grid columns={1} rows="[minmax(0, 1fr) auto]">
            {text !== undefined && <Editor text={text} onChange={edit} failure={failure} />}
            {failure && (
              <Alert
                tone="critical"
                role="alert"
                icon={<CircleAlert size={16} />}
                margin="small"
                overflowWrap="anywhere"
              >
                {failure.line ? `Line ${failure.line}: ${failure.message}` : failure.message}
              </Alert>
            )}
          </Grid>
        </Panel>
        <Panel label="Preview" tools={previewTools} height="[32rem]">
          <Preview source={debouncedText} mode={mode} width={width} onReport={onReport} />
        </Panel>
        <Panel label="HTML" tools={elements !== undefined && <Count elements={elements} />} height="[20rem]">
          <Code code={html ?? ''} overflowY="auto" />
        </Panel>
        <Panel label="Findings" height="[20rem]">
          {findings && <Findings findings={findings} />}
        </Panel>
      </Grid>
      <Toaster />
    </>
  );
}

export function playgroundPage(): ReactNode {
  return <Playground />;
}
