import { renderToStaticMarkup } from 'react-dom/server';
import {
  Box,
  Button,
  Card,
  Column,
  Columns,
  Container,
  Flex,
  Heading,
  Inline,
  Link,
  Stack,
  Text,
  Theme,
  VisuallyHidden,
} from 'sheer-ui';
import { auditMarkup } from 'sheer-ui/audit';
import { describe, expect, test } from 'vitest';

function audit(node) {
  const host = document.createElement('div');
  host.innerHTML = renderToStaticMarkup(node);
  return auditMarkup(host);
}

const [a, b] = [<Text>a</Text>, <Text>b</Text>];
const two = (
  <>
    {a}
    {b}
  </>
);
const finds = (rule, node, message) =>
  expect(audit(node)).toEqual([{ rule, element: expect.any(Element), message: expect.stringMatching(message) }]);

describe('mergeable-wrapper', () => {
  test.each([
    [
      <Card>
        <Stack>{two}</Stack>
      </Card>,
      /Card holds only one Stack.*<Card asChild>\.$/,
    ],
    [
      <Card as="article">
        <Stack>{two}</Stack>
      </Card>,
      /move as="article" to the Stack/,
    ],
    [
      <Box marginTop="large">
        <Card as="section">{two}</Card>
      </Box>,
      /<Box asChild>/,
    ],
    [
      <Box padding="small">
        <Heading>x</Heading>
      </Box>,
      /one Heading/,
    ],
    [
      <Theme mode="dark">
        <Stack as="main">{two}</Stack>
      </Theme>,
      /<Theme asChild>/,
    ],
    [
      <Container>
        <Stack>{two}</Stack>
      </Container>,
      /<Container asChild>/,
    ],
    [
      <Box>
        <section className="theirs">x</section>
      </Box>,
      /one <section>/,
    ],
    [
      <Text as="span" size="small">
        <Link href="/">x</Link>
      </Text>,
      /one Link/,
    ],
    [
      <Card>
        <Stack>{a}</Stack>
      </Card>,
      /<Card asChild>/,
    ],
  ])('finds %#', (node, message) => finds('mergeable-wrapper', node, message));

  test.each([
    [
      'a card in a card',
      <Card>
        <Card>x</Card>
      </Card>,
    ],
    [
      'the same style',
      <Box padding="small">
        <Box paddingTop="large">x</Box>
      </Box>,
    ],
    [
      'meaning on both',
      <Card as="article">
        <Stack as="form">{two}</Stack>
      </Card>,
    ],
    [
      'a role and an id',
      <Box role="note">
        <Stack id="x">{two}</Stack>
      </Box>,
    ],
    [
      'padding around a surface',
      <Box padding="large">
        <Box background="surface">x</Box>
      </Box>,
    ],
    [
      'a surface around a narrower box',
      <Box background="surface">
        <Container>x</Container>
      </Box>,
    ],
    [
      'a block that keeps a button from stretching',
      <Box>
        <Button>x</Button>
      </Box>,
    ],
    [
      'a container for its child',
      <Box containerType="inline-size">
        <Flex direction={{ '@small': 'row' }}>{two}</Flex>
      </Box>,
    ],
    [
      'a scroller',
      <Box overflowX="auto">
        <Stack>{two}</Stack>
      </Box>,
    ],
    [
      'a centring layout',
      <Flex justify="center">
        <Card>x</Card>
      </Flex>,
    ],
    [
      'a column that would stretch its card',
      <Columns>
        <Column>
          <Card>x</Card>
        </Column>
        {a}
      </Columns>,
    ],
    [
      'unknown styles',
      <>
        <Card className="x">
          <Stack>{two}</Stack>
        </Card>
        <Card>
          <Stack style={{ margin: 1 }}>{two}</Stack>
        </Card>
      </>,
    ],
    [
      'text beside the child',
      <Card>
        x<Stack>{two}</Stack>
      </Card>,
    ],
    [
      'a hidden wrapper',
      <VisuallyHidden as="div">
        <Stack>{two}</Stack>
      </VisuallyHidden>,
    ],
    [
      'no Sheer element',
      <div>
        <section>x</section>
      </div>,
    ],
  ])('spares %s', (_, node) => expect(audit(node)).toEqual([]));
});

describe('single-child-layout', () => {
  test.each([Stack, Inline])('finds %#', (Layout) =>
    finds('single-child-layout', <Layout spacing="small">{a}</Layout>, /omitForSingleChild/),
  );

  test.each([
    <Stack align="center">{a}</Stack>,
    <Inline padding="small">{a}</Inline>,
    <Stack as="ul">
      <li />
    </Stack>,
    <Card asChild>
      <Stack>{a}</Stack>
    </Card>,
    <Stack omitForSingleChild>{a}</Stack>,
  ])('spares one that does something else: %#', (node) => expect(audit(node)).toEqual([]));
});

describe('nested-stack', () => {
  test.each([
    [
      <Stack spacing="medium">
        <Stack spacing="xsmall">{two}</Stack>
        {two}
      </Stack>,
      "['xsmall', 'medium']",
    ],
    [
      <Stack spacing={['large', 'small']}>
        {a}
        <Stack direction="column">{two}</Stack>
        {b}
      </Stack>,
      "['large', 'none', 'small']",
    ],
    [
      <Stack direction="row" spacing="[3px]">
        {a}
        <Stack direction="row" spacing={{ base: 'small', tablet: 'large' }}>
          {two}
        </Stack>
      </Stack>,
      "['[3px]', { base: 'small', tablet: 'large' }]",
    ],
  ])('gives the array: %#', (node, array) => {
    expect(audit(node).map(({ rule, message }) => [rule, /spacing=\{(.*)\}\.$/.exec(message)![1]])).toEqual([
      ['nested-stack', array],
    ]);
  });

  test.each([
    [
      'another direction',
      <Stack>
        {a}
        <Stack direction={{ tablet: 'row' }}>{two}</Stack>
      </Stack>,
    ],
    [
      'meaning',
      <Stack>
        {a}
        <Stack as="header">{two}</Stack>
      </Stack>,
    ],
    [
      'styles',
      <Stack>
        {a}
        <Stack padding="small">{two}</Stack>
      </Stack>,
    ],
    [
      'dividers',
      <Stack dividers>
        {a}
        <Stack>{two}</Stack>
      </Stack>,
    ],
    [
      'alignment',
      <Stack align="center">
        {a}
        <Stack>{two}</Stack>
      </Stack>,
    ],
    [
      'a hidden child',
      <Stack>
        {a}
        <Stack>
          {two}
          <p hidden />
        </Stack>
      </Stack>,
    ],
    [
      'a long list',
      <Stack spacing="large">
        {Array.from({ length: 20 }, (_, key) => (
          <Stack key={key}>{two}</Stack>
        ))}
      </Stack>,
    ],
  ])('spares %s', (_, node) => expect(audit(node)).toEqual([]));
});

describe('invalid-nesting', () => {
  test.each([
    [
      <ul>
        <Box>
          <Box role="none">
            <li />
            <li />
          </Box>
        </Box>
      </ul>,
      /is inside a <ul>.*as="li"/,
    ],
    [
      <Stack>
        <li />
        <li />
      </Stack>,
      /as="ul"/,
    ],
    [
      <dl>
        <div>
          <Stack>
            <dt />
            <dd />
          </Stack>
        </div>
      </dl>,
      /must be a <dl>/,
    ],
    [
      <fieldset>
        <Stack>
          <legend />
          {a}
        </Stack>
      </fieldset>,
      /as="fieldset"/,
    ],
    [
      <figure>
        <Box>
          <figcaption />
        </Box>
      </figure>,
      /as="figure"/,
    ],
    [
      <Link href="/">
        <span>
          <Button>x</Button>
        </span>
      </Link>,
      /<button> is a control inside another, a <a>.*asChild/,
    ],
  ])('finds %# once', (node, message) => finds('invalid-nesting', node, message));

  test.each([
    <dl>
      <Stack>
        <dt />
        <dd />
      </Stack>
    </dl>,
    <label>
      x<input />
    </label>,
    <ol>
      <li>
        <ul>
          <li />
        </ul>
      </li>
      <template />
    </ol>,
    <li />,
    <button>
      <input type="hidden" />
    </button>,
  ])('spares %#', (node) => expect(audit(node)).toEqual([]));
});

test('anything but a node is refused', () => {
  expect(() => auditMarkup(null)).toThrow(/takes an element/);
});
