import { lexer, type MarkedToken, type Token } from 'marked';
import { Fragment, type ReactNode } from 'react';
import { Box, Divider, Heading, Link, Stack, Text, type StackProps } from 'sheer-ui';

const headingSizes = ['xlarge', 'large', 'medium'] as const;
const code = { fontFamily: 'mono', fontSize: 'small', background: 'surfaceMuted', borderRadius: 'small' } as const;

function renderToken(token: MarkedToken): ReactNode {
  const children = 'tokens' in token && token.tokens ? renderTokens(token.tokens) : 'text' in token && token.text;
  switch (token.type) {
    case 'heading':
      return <Heading size={headingSizes[token.depth - 1] ?? 'small'}>{children}</Heading>;
    case 'paragraph':
      return <Text>{children}</Text>;
    case 'list':
      return (
        <Box as={token.ordered ? 'ol' : 'ul'} paddingInlineStart="large">
          {renderTokens(token.items)}
        </Box>
      );
    case 'list_item':
      return (
        <Box as="li" marginBlock="xsmall">
          {children}
        </Box>
      );
    case 'blockquote':
      return (
        <Box
          as="blockquote"
          marginInline="none"
          paddingInlineStart="medium"
          borderInlineStartWidth="thick"
          color="textMuted"
        >
          {children}
        </Box>
      );
    case 'code':
      return (
        <Box as="pre" {...code} padding="medium" overflowX="auto">
          {children}
        </Box>
      );
    case 'codespan':
      return (
        <Box as="code" {...code} paddingInline="xsmall">
          {children}
        </Box>
      );
    case 'strong':
      return (
        <Box as="strong" fontWeight="semibold">
          {children}
        </Box>
      );
    case 'link':
      return <Link href={token.href}>{children}</Link>;
    case 'hr':
      return <Divider />;
    default:
      return children;
  }
}

function renderTokens(tokens: Token[]): ReactNode {
  return tokens.map((token, index) => <Fragment key={index}>{renderToken(token as MarkedToken)}</Fragment>);
}

export function Markdown({ source, ...props }: StackProps & { source: string }): ReactNode {
  return (
    <Stack spacing="medium" {...props}>
      {renderTokens(lexer(source))}
    </Stack>
  );
}
