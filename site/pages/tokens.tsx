import { Fragment, type ReactNode } from 'react';
import { Box, Flex, Link, Text, Theme, type Scale, type TokenValue } from 'sheer-ui';
import reference from 'virtual:reference';
import { href } from '../links.js';
import { InlineCode } from '../parts/code.js';
import { Section, Title } from '../parts/markdown.js';
import { Table } from '../parts/table.js';

const samples: Partial<Record<Scale, (value: `[${string}]`) => ReactNode>> = {
  space: (value) => <Box width={value} height="icon" background="accent" borderRadius="small" />,
  size: (value) => <Box width={value} maxWidth="xsmall" height="8" background="accent" borderRadius="small" />,
  radius: (value) => (
    <Box
      width="[4rem]"
      height="control"
      borderRadius={value}
      background="accentSubtle"
      borderWidth="thin"
      borderColor="accent"
    />
  ),
  borderWidth: (value) => <Box width="[4rem]" height="icon" borderWidth={value} borderColor="accent" />,
  shadow: (value) => <Box width="[4rem]" height="control" borderRadius="medium" boxShadow={value} />,
  fontFamily: (value) => <Text fontFamily={value}>Sheer</Text>,
  fontSize: (value) => (
    <Text size={value} lineHeight={1}>
      Sheer
    </Text>
  ),
  fontWeight: (value) => <Text fontWeight={value}>Sheer</Text>,
  letterSpacing: (value) => <Text letterSpacing={value}>Sheer</Text>,
  opacity: (value) => <Box width="[4rem]" height="icon" borderRadius="small" background="accent" opacity={value} />,
  color: (value) => (
    <Flex gap="xsmall">
      {(['light', 'dark'] as const).map((mode) => (
        <Theme
          key={mode}
          mode={mode}
          width="control"
          height="icon"
          borderRadius="small"
          borderWidth="thin"
          background={value}
        />
      ))}
    </Flex>
  ),
};

function valueText(value: TokenValue): string {
  return (typeof value === 'string' ? value : `${value.light} / ${value.dark}`).replace(
    /var\(--sheer-(\w+)-(\w+)\)/g,
    '{$1.$2}',
  );
}

export function tokensPage(): ReactNode {
  const scales = Object.entries(reference.tokens).filter(([, tokens]) => Object.keys(tokens).length);
  return (
    <>
      <Title>Default tokens</Title>
      <Text>
        Two values are for light and dark mode. <Link href={href('/docs/tokens/')}>Your own tokens</Link> add to these,
        or change them.
      </Text>
      {scales.map(([scale, tokens]) => {
        const sample = samples[scale as Scale];
        const rows = Object.entries(tokens).map(([name, value]) => [
          <InlineCode key="name">{name}</InlineCode>,
          <Text key="value" as="code" size="xsmall" color="textMuted">
            {valueText(value)}
          </Text>,
          ...(sample ? [sample(`[var(--sheer-${scale}-${name})]`)] : []),
        ]);
        return (
          <Fragment key={scale}>
            <Section>{scale}</Section>
            <Table head={['Name', 'Value', ...(sample ? ['Sample'] : [])]} rows={rows} />
          </Fragment>
        );
      })}
    </>
  );
}
