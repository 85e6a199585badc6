import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { Fragment, type ReactNode } from 'react';
import { Box, Card, Heading, Link, Text } from 'sheer-ui';
import { href, slug } from '../links.js';
import { Code, InlineCode } from './code.js';
import { Table } from './table.js';

/** A link between Markdown files becomes one between pages. */
function pageFor(link: string): string {
  const [, name, hash = ''] = /([\w-]+)\.md(#.*)?$/.exec(link) ?? [];
  return name ? href(name === 'README' ? '/' : `/docs/${name.toLowerCase()}/${hash}`) : link;
}

function renderAll(tokens: Token[] = []): ReactNode {
  return tokens.map((token, key) => <Fragment key={key}>{render(token as MarkedToken)}</Fragment>);
}

function renderCell({ tokens }: Tokens.TableCell): ReactNode {
  return tokens.length ? renderAll(tokens) : undefined;
}

function render(token: MarkedToken): ReactNode {
  switch (token.type) {
    case 'heading':
      return token.depth === 1 ? (
        <Title>{token.text}</Title>
      ) : (
        <Section level={token.depth === 2 ? 2 : 3} id={slug(token.text.toLowerCase())}>
          {renderAll(token.tokens)}
        </Section>
      );
    case 'paragraph':
      return <Text lineHeight="[1.65]">{renderAll(token.tokens)}</Text>;
    case 'code':
      return <Card render={<Code code={token.text} plain={!/^(tsx?|json|html)$/.test(token.lang ?? '')} />} />;
    case 'list':
      return (
        <Text as={token.ordered ? 'ol' : 'ul'} lineHeight="[1.65]" paddingInlineStart="large">
          {token.items.map((item, key) => (
            <Box as="li" key={key} marginTop={key ? 'small' : 'none'}>
              {renderAll(item.tokens)}
            </Box>
          ))}
        </Text>
      );
    case 'table':
      return <Table head={token.header.map(renderCell)} rows={token.rows.map((row) => row.map(renderCell))} />;
    case 'link':
      return <Link href={pageFor(token.href)}>{renderAll(token.tokens)}</Link>;
    case 'codespan':
      return <InlineCode>{token.text}</InlineCode>;
    case 'strong':
      return (
        <Box as="strong" fontWeight="semibold">
          {renderAll(token.tokens)}
        </Box>
      );
    case 'em':
      return <em>{renderAll(token.tokens)}</em>;
    case 'text':
      return token.tokens ? renderAll(token.tokens) : token.text;
    case 'escape':
      return token.text;
    case 'space':
      return null;
    default:
      throw new Error(`The site cannot show Markdown's "${token.type}". Add it to site/parts/markdown.tsx.`);
  }
}

export function Title({ children }: { children: ReactNode }): ReactNode {
  return (
    <Heading level={1} fontWeight="bold">
      {children}
    </Heading>
  );
}

export function Section({ level = 2, ...props }: { level?: 2 | 3; id?: string; children: ReactNode }): ReactNode {
  return <Heading level={level} marginTop={level === 2 ? 'xlarge' : 'medium'} {...props} />;
}

export function Markdown({ text }: { text: string }): ReactNode {
  return renderAll(Lexer.lex(text));
}

export function InlineMarkdown({ text }: { text: string }): ReactNode {
  return renderAll(Lexer.lexInline(text));
}
