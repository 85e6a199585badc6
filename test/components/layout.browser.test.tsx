import {
  Badge,
  Bleed,
  Box,
  Button,
  Card,
  Column,
  Columns,
  Container,
  Divider,
  Flex,
  Grid,
  Heading,
  Inline,
  Link,
  Stack,
  Text,
  VisuallyHidden,
} from 'sheer-ui';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { css, gapsOf, setWidth } from '../support/page.js';
import { byId, render } from '../support/render.js';

const box = (node) => node.getBoundingClientRect();
const widthsOf = (parent) => [...parent.children].map((child) => Math.round(box(child).width * 10) / 10);
const long = 'w'.repeat(300);
const cells = (count, props = {}) =>
  Array.from({ length: count }, (_, key) => <Box key={key} height="[10px]" {...props} />);

describe('Columns', () => {
  const row = (spacing, ...spans) =>
    render(
      <Columns width="[632px]" spacing={spacing}>
        {spans.map((span, key) => (
          <Column key={key} span={span}>
            {span === 'content' ? <Box width="[50px]" /> : long}
          </Column>
        ))}
      </Columns>,
    ).element;

  test.each([
    ['medium', ['1/3', '1/3', '1/3'], [200, 200, 200]],
    ['medium', ['1/3', '2/3'], [200, 416]],
    ['medium', ['1/3', undefined], [200, 416]],
    ['medium', [undefined, undefined, undefined], [200, 200, 200]],
    ['medium', ['content', undefined], [50, 566]],
    ['[32px]', ['1/2', '1/2'], [300, 300]],
    [undefined, ['1/4', '3/4'], [158, 474]],
    [
      ['small', 'large'],
      ['1/2', '1/4', '1/4'],
      [300, 150, 150],
    ],
  ])('spacing %j and spans %j fill the row exactly, however long the content', (spacing, spans, expected) => {
    const element = row(spacing, ...spans);
    expect(widthsOf(element)).toEqual(expected);
    expect([gapsOf(element, 'right').at(-1), element.scrollWidth]).toEqual([0, 632]);
  });

  test('equal shares stay equal when one has padding', () => {
    expect(
      widthsOf(
        render(
          <Columns width="[600px]">
            <Card />
            <Column />
          </Columns>,
        ).element,
      ),
    ).toEqual([300, 300]);
  });

  test('a column may itself be Columns', () => {
    const { element } = render(
      <Columns width="[632px]" spacing="medium">
        <Column span="1/3" render={<Columns spacing="xlarge" />}>
          <Column span="1/2" />
          <Column span="1/2" />
        </Column>
        <Column />
      </Columns>,
    );
    expect([widthsOf(element), widthsOf(element.firstElementChild)]).toEqual([
      [200, 416],
      [84, 84],
    ]);
  });

  test.each([['medium'], [['medium']]])('collapse into a full-width stack, with spacing %j', async (spacing) => {
    const { element } = render(
      <Columns as="ul" collapseBelow="tablet" align="center" spacing={spacing} width="[316px]">
        <Column as="li" span="1/2">
          a
        </Column>
        <Column as="li">b</Column>
      </Columns>,
    );
    expect([widthsOf(element), gapsOf(element, 'right')]).toEqual([
      Array.isArray(spacing) ? [158, 142] : [150, 150],
      [0, 16, 0],
    ]);
    await setWidth('base');
    expect([widthsOf(element), gapsOf(element)]).toEqual([
      [316, 316],
      [0, 16, 0],
    ]);
    expect(box(element).height).toBeLessThan(70);
  });
});

test.each([Stack, Inline, Flex, Grid, Columns])(
  'a layout as a list drops markers and indent, and keeps its role: %#',
  (Layout) => {
    for (const node of [
      <Layout as="ol">
        <li />
      </Layout>,
      <Layout asChild>
        <Box as="ul">
          <li />
        </Box>
      </Layout>,
    ]) {
      const { element } = render(node);
      expect([
        css(element, 'listStyleType'),
        css(element, 'paddingLeft'),
        css(element, 'marginTop'),
        element.role,
      ]).toEqual(['none', '0px', '0px', 'list']);
    }
    expect(render(<Layout as="ul" role="menu" />).element.role).toBe('menu');
  },
);

test('Inline wraps, with one gap both ways', () => {
  const { element } = render(
    <Inline spacing="small" width="[110px]">
      {cells(3, { width: '[50px]' })}
    </Inline>,
  );
  const [first, second, third] = [...element.children].map(box);
  expect([second.left - first.right, third.top - first.bottom, third.left]).toEqual([8, 8, first.left]);
});

test('Flex maps its props', () => {
  const { element } = render(<Flex direction={{ tablet: 'column' }} wrap align="end" justify="space-between" />);
  expect(['flexFlow', 'alignItems', 'justifyContent'].map((key) => css(element, key))).toEqual([
    'column wrap',
    'end',
    'space-between',
  ]);
});

test('Grid takes counts, templates, areas and a least column width', () => {
  const grid = (props, children = cells(3)) =>
    render(
      <Grid width="[600px]" {...props}>
        {children}
      </Grid>,
    ).element;
  expect(widthsOf(grid({ columns: 2 }, [<p key="a">{long}</p>, <p key="b" />]))).toEqual([300, 300]);
  expect(widthsOf(grid({ columns: { base: 1, tablet: '[100px 1fr]' } }))).toEqual([100, 500, 100]);
  expect(widthsOf(grid({ minColumnWidth: '[190px]' }))).toEqual([200, 200, 200]);
  expect(widthsOf(grid({ minColumnWidth: 'xlarge' }))).toEqual([600, 600, 600]);
  expect(widthsOf(grid({ columns: 3, areas: "['a b b']" }, cells(1, { gridArea: '[b]' })))).toEqual([400]);
  expect(widthsOf(grid({ rows: 2, flow: 'column' }))).toEqual([300, 300, 300]);
});

test('Container is centred, with gutters, in a Stack too', () => {
  const { element } = render(
    <Stack width="[1000px]" direction="column" spacing={['small']}>
      <p />
      <Container id="page" size="small" />
    </Stack>,
  );
  expect([
    box(byId('page')).left - box(element).left,
    box(byId('page')).width,
    css(byId('page'), 'paddingLeft'),
  ]).toEqual([180, 640, '32px']);
});

test('Bleed undoes the padding around it', () => {
  const { element } = render(
    <Box padding="large">
      <Bleed inline="large" block={{ tablet: '[24px]' }} height="[99px]" />
    </Box>,
  );
  expect(box(element.firstElementChild).toJSON()).toEqual(box(element).toJSON());
});

test('Divider is a line either way, and a separator on any tag', () => {
  render(
    <Stack width="[90px]">
      <Divider id="flat" />
      <Inline height="[40px]">
        <Divider id="tall" as="span" orientation="vertical" />
      </Inline>
    </Stack>,
  );
  expect(
    ['flat', 'tall'].map((id) => [box(byId(id)).width, box(byId(id)).height, byId(id).role, byId(id).ariaOrientation]),
  ).toEqual([
    [90, 1, null, null],
    [1, 40, 'separator', 'vertical'],
  ]);
});

describe('VisuallyHidden', () => {
  test('merges into a lone HTML or Sheer child, and wraps anything else', () => {
    const Foreign = () => <b>x</b>;
    const shapes = [<h2>x</h2>, <Heading>x</Heading>, <Foreign />, 'x'].map(
      (child) => render(<VisuallyHidden>{child}</VisuallyHidden>).element,
    );
    expect(shapes.map((node) => [node.localName, box(node).width])).toEqual([
      ['h2', 1],
      ['h2', 1],
      ['span', 1],
      ['span', 1],
    ]);
  });

  test('shows a focusable child while it has the focus', async () => {
    const { element } = render(
      <VisuallyHidden focusable>
        <Link href="#main">Skip to content</Link>
      </VisuallyHidden>,
    );
    expect(box(element).width).toBe(1);
    await userEvent.tab();
    expect(box(element).width).toBeGreaterThan(50);
  });
});

test('Heading takes its tag and default size from its level', () => {
  const headings = [
    <Heading level={1} />,
    <Heading level={4} size={{ tablet: 'xlarge' }} />,
    <Heading level={3} as="p" />,
  ].map((node) => render(node).element);
  expect(headings.map((node) => [node.localName, css(node, 'fontSize')])).toEqual([
    ['h1', '32px'],
    ['h4', '24px'],
    ['p', '20px'],
  ]);
});

test('a Card has the body font, and leaves Text on its node its own', () => {
  const fonts = [<Card />, <Card render={<Text as="pre" />} />].map((node) => css(render(node).element, 'fontFamily'));
  expect(fonts.map((font) => font.split(',')[0])).toEqual(['Inter', 'ui-monospace']);
});

test('Text truncates to any number of lines, and nested Text follows the outer size', () => {
  const heights = [true, 2, 8, false].map(
    (truncate) =>
      box(
        render(
          <Text truncate={truncate} width="[50px]">
            {'word '.repeat(10)}
          </Text>,
        ).element,
      ).height,
  );
  expect(heights).toEqual([24, 48, 192, 240]);
  expect(
    css(
      render(
        <Text size="small">
          <Text as="strong" />
        </Text>,
      ).element.firstElementChild,
      'fontSize',
    ),
  ).toBe('14px');
});

test('Button has type="button" only on a real button, and only by default', () => {
  const buttons = [
    <Button />,
    <Button asChild>
      <button />
    </Button>,
    <Button type="submit" />,
    <Button render={<button type="reset" />} />,
    <Button as={Link} />,
  ];
  expect(buttons.map((node) => render(node).element.getAttribute('type'))).toEqual([
    'button',
    'button',
    'submit',
    'reset',
    null,
  ]);
});

test('a Badge keeps its width in a Stack, and a closed dialog stays closed', () => {
  expect(
    widthsOf(
      render(
        <Stack width="[300px]">
          <Badge>New</Badge>
        </Stack>,
      ).element,
    )[0],
  ).toBeLessThan(60);
  expect(css(render(<Stack as="dialog" />).element, 'display')).toBe('none');
});

test.each([
  ['a dialog', { as: 'dialog' }, 'showModal'],
  ['a popover', { popover: 'manual' }, 'showPopover'],
])('a Grid as %s is as tall as its content', (_, props, open) => {
  const { element } = render(
    <Grid {...props} padding="none" borderWidth="none">
      {cells(2)}
    </Grid>,
  );
  element[open]();
  expect([box(element).height, box(element.firstElementChild).height, gapsOf(element)]).toEqual([20, 10, [0, 0, 0]]);
});

test('a hidden table makes the page neither wider nor longer', () => {
  const { element } = render(
    <VisuallyHidden>
      <table>
        <tbody>
          <tr>
            <td>{long}</td>
          </tr>
        </tbody>
      </table>
    </VisuallyHidden>,
  );
  expect([box(element).width, box(element).height]).toEqual([1, 1]);
});
