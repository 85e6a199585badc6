import fc from 'fast-check';
import { createRef, Fragment, Suspense } from 'react';
import { createPortal } from 'react-dom';
import { Bleed, Box, Card, Heading, Stack, stackProps, Text, VisuallyHidden } from 'sheer-ui';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { takeConsole } from '../../support/clean-console.js';
import { addStylesheet, css, gapsOf, setWidth } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const Foreign = () => <p>foreign</p>;
const Nothing = () => null;
const gaps = (node, axis?) => gapsOf(render(node).element, axis);
const three = ['xsmall', 'medium', 'xlarge'] as const;
const pixels = {
  none: 0,
  xxsmall: 2,
  xsmall: 4,
  small: 8,
  medium: 16,
  large: 24,
  xlarge: 32,
  xxlarge: 48,
  xxxlarge: 64,
};
const no = false as boolean;

test('a Card around a Stack is one element, and a missing subtitle keeps its place', () => {
  const invoice = (due) => (
    <Card padding={{ base: 'medium', tablet: 'large' }} asChild>
      <Stack as="article" spacing={['xsmall', 'medium']}>
        <Heading level={2}>Invoice 204</Heading>
        {due && <Text color="textMuted">Due {due}</Text>}
        <Text>Summary</Text>
      </Stack>
    </Card>
  );
  const view = render(invoice('Friday'));
  expect([...view.container.querySelectorAll('*')].map((node) => node.localName)).toEqual(['article', 'h2', 'p', 'p']);
  expect(gapsOf(view.element)).toEqual([25, 4, 16, 25]);
  expect(view.container.querySelector('[style]')).toBeNull();
  view.rerender(invoice(''));
  expect(gapsOf(view.element)).toEqual([25, 16, 25]);
});

describe('entries go by children as written', () => {
  test('arrays, iterables and fragments are flattened', () => {
    expect(
      gaps(
        <Stack spacing={three}>
          <p>a</p>
          <>
            <p>b</p>
            {[<p key="c">c</p>]}
          </>
          {new Set([<p key="d">d</p>])}
        </Stack>,
      ),
    ).toEqual([0, 4, 16, 32, 0]);
  });

  test.each([false, true, null, undefined, ''])('%o keeps its place', (empty) => {
    expect(
      gaps(
        <Stack spacing={three}>
          <Foreign />
          {empty}
          <Foreign />
          <Foreign />
        </Stack>,
      ),
    ).toEqual([0, 16, 32, 0]);
  });

  test('the last entry repeats, spare ones are ignored, and none is no spacing', () => {
    const children = ['a', 'b', 'c', 'd'].map((key) => <p key={key}>{key}</p>);
    expect(gaps(<Stack spacing={['xsmall', 'small']}>{children}</Stack>)).toEqual([0, 4, 8, 8, 0]);
    expect(gaps(<Stack spacing={three}>{children.slice(2)}</Stack>)).toEqual([0, 4, 0]);
    expect(gaps(<Stack spacing={[]}>{children}</Stack>)).toEqual([0, 0, 0, 0, 0]);
  });

  test.each([
    ['HTML', <p>a</p>],
    ['foreign', <Foreign />],
  ])('responsive and bracketed entries, on %s children', async (_, child) => {
    const spacing = [{ base: 'small', tablet: 'large' }, '[5px]', { desktop: '[7px]' }, 'xsmall'] as const;
    const { element } = render(
      <Stack spacing={spacing}>
        {child}
        {child}
        {child}
        {child}
        {child}
      </Stack>,
    );
    expect(gapsOf(element)).toEqual([0, 24, 5, 7, 4, 0]);
    await setWidth('base');
    expect(gapsOf(element)).toEqual([0, 8, 5, 0, 4, 0]);
  });

  test('an empty entry is no gap, even inside another Stack', () => {
    const inner = (
      <Stack id="inner" spacing={['small', no && 'large']}>
        <p>a</p>
        <p>b</p>
        <p>c</p>
      </Stack>
    );
    render(<Stack spacing={three}>{inner}</Stack>);
    expect(gapsOf(byId('inner'))).toEqual([0, 8, 0, 0]);
  });

  test('under asChild and render, the children are those of the element', () => {
    const items = (
      <>
        <li>a</li>
        {no}
        <li>b</li>
      </>
    );
    expect(
      gaps(
        <Stack spacing={three} asChild>
          <ul>{items}</ul>
        </Stack>,
      ),
    ).toEqual([0, 16, 0]);
    expect(gaps(<Stack spacing={three} render={<ul>{items}</ul>} />)).toEqual([0, 16, 0]);
    expect(
      gaps(
        <Stack spacing={three} render={<ul />}>
          {items}
        </Stack>,
      ),
    ).toEqual([0, 16, 0]);
    expect(
      gaps(
        <Stack spacing={three} asChild>
          <Box asChild>
            <ul>{items}</ul>
          </Box>
        </Stack>,
      ),
    ).toEqual([0, 16, 0]);
  });
});

describe('children that are not in the flow', () => {
  test.each([
    ['hidden', <p hidden>x</p>],
    ['a hidden component', <Text hidden>x</Text>],
    ['rendering nothing', <Nothing />],
    ['visually hidden', <VisuallyHidden>x</VisuallyHidden>],
    ['absolutely positioned', <Box position="absolute" />],
    ['a hidden input', <input type="hidden" />],
    ['a closed dialog', <dialog />],
    ['a portal', createPortal(<i />, document.body)],
  ])('%s leaves no gap, first or later', (_, ghost) => {
    expect(
      gaps(
        <Stack spacing={three}>
          {ghost}
          <p>a</p>
          <p>b</p>
        </Stack>,
      ),
    ).toEqual([0, 16, 0]);
    expect(
      gaps(
        <Stack spacing={three}>
          <p>a</p>
          {ghost}
          <p>b</p>
          <Text>c</Text>
          {ghost}
        </Stack>,
      ),
    ).toEqual([0, 16, 32, 0]);
  });

  test('style, script, template and link take no place', () => {
    expect(
      gaps(
        <Stack spacing={three}>
          <style />
          <p>a</p>
          <script type="application/json" />
          <template />
          <Foreign />
          <link />
          <p>b</p>
        </Stack>,
      ),
    ).toEqual([0, 4, 16, 0]);
  });

  test('an injected style or focus guard moves nothing', () => {
    const { element } = render(
      <Stack spacing={three}>
        <p>a</p>
        <Foreign />
        <Foreign />
      </Stack>,
    );
    element.insertAdjacentHTML('afterbegin', '<style></style><span style="position: fixed"></span>');
    element.lastElementChild!.insertAdjacentHTML('beforebegin', '<div style="position:absolute"></div>');
    expect(gapsOf(element)).toEqual([0, 4, 16, 0]);
  });

  test('a child that is absolute on phones alone is spaced above that', () => {
    expect(
      gaps(
        <Stack spacing={three}>
          <p>a</p>
          <Box position={{ base: 'absolute', tablet: 'static' }}>b</Box>
          <p>c</p>
        </Stack>,
      ),
    ).toEqual([0, 4, 16, 0]);
  });
});

describe('components as children', () => {
  test('one that ignores className is spaced, and gets no new prop', () => {
    const Spy = vi.fn((_props) => <p>spy</p>);
    expect(
      gaps(
        <Stack spacing={three}>
          <Nothing />
          <Spy a="1" />
          <Spy a="1" />
        </Stack>,
      ),
    ).toEqual([0, 4, 0]);
    expect(Spy.mock.calls.map(([props]) => props)).toEqual([{ a: '1' }, { a: '1' }]);
  });

  test('one that renders several elements, or suspends, does not shift a later element', () => {
    const Pair = () => (
      <>
        <p>a</p>
        <p>b</p>
      </>
    );
    expect(
      gaps(
        <Stack spacing={three}>
          <Pair />
          <Suspense />
          <Text>c</Text>
        </Stack>,
      ),
    ).toEqual([0, 4, 16, 0]);
  });

  test('twelve different gaps go by position, and any number for elements', () => {
    const entries = (count) => Array.from({ length: count }, (_, index) => `[${index + 1}px]` as const);
    const counting = (count) => [0, ...entries(count).map((_, index) => index + 1), 0];
    const rows = (count, Row) => Array.from({ length: count + 1 }, (_, key) => <Row key={key}>x</Row>);
    expect(gaps(<Stack spacing={entries(12)}>{rows(12, Foreign)}</Stack>)).toEqual(counting(12));
    expect(gaps(<Stack spacing={entries(12)}>{(props) => <div {...props}>{rows(12, 'p')}</div>}</Stack>)).toEqual(
      counting(12),
    );
    expect(gaps(<div {...stackProps({ spacing: entries(12) })}>{rows(12, 'p')}</div>)).toEqual(counting(12));
    expect(gaps(<Stack spacing={entries(30)}>{rows(30, 'p')}</Stack>)).toEqual(counting(30));
  });

  test('any mix of children gets the gaps of a simple model', () => {
    const kinds = {
      html: <p>x</p>,
      sheer: <Text>x</Text>,
      empty: null,
      hidden: <p hidden />,
      nothing: <Nothing />,
      style: <style />,
    };
    const view = render(null);
    const property = fc.property(
      fc.array(fc.constantFrom(...Object.keys(pixels)), { minLength: 1, maxLength: 20, size: 'max' }),
      fc.array(fc.constantFrom('html', 'sheer', ...Object.keys(kinds)), { maxLength: 30, size: 'max' }),
      (spacing, children) => {
        view.rerender(
          <Stack spacing={spacing}>
            {children.map((kind, key) => (
              <Fragment key={key}>{kinds[kind]}</Fragment>
            ))}
          </Stack>,
        );
        const places = children
          .filter((kind) => kind !== 'style')
          .flatMap((kind, place) => (kind === 'html' || kind === 'sheer' ? place : []));
        const expected = places.slice(1).map((place) => pixels[spacing[Math.min(place, spacing.length) - 1]]);
        expect(gapsOf(view.element)).toEqual(places.length ? [0, ...expected, 0] : [0]);
      },
    );
    fc.assert(property, { seed: 6, numRuns: 200 });
  });
});

describe('margins', () => {
  test("a child's own margin replaces the gap on that side", () => {
    expect(
      gaps(
        <Stack spacing={['large']}>
          <p>a</p>
          <Text marginTop="xsmall">b</Text>
          <Text marginLeft="small">c</Text>
        </Stack>,
      ),
    ).toEqual([0, 4, 24, 0]);
    const row = (
      <Stack direction="row" spacing={['small']} width="[300px]">
        <Box width="[50px]" />
        <Box width="[50px]" marginLeft="auto" />
      </Stack>
    );
    expect(gaps(row, 'right')).toEqual([0, 200, 0]);
  });

  test('a value and an array measure the same, whatever the reset', () => {
    const children = (
      <>
        <h1>a</h1>
        <ul>
          <li>b</li>
        </ul>
        <Bleed block="xxsmall">c</Bleed>
        <figure>d</figure>
      </>
    );
    const both = () => [
      gaps(<Stack spacing="small">{children}</Stack>),
      gaps(<Stack spacing={['small']}>{children}</Stack>),
    ];
    const expected = [0, 8, 6, 6, 0];
    expect(both()).toEqual([expected, expected]);
    addStylesheet('*{margin:0;padding:0}h1{margin:1em}', 'after');
    expect(both()).toEqual([expected, expected]);
  });
});

describe('nesting and direction', () => {
  test.each([
    ['tokens', 'xlarge', 'xsmall'],
    ['bracketed values', '[32px]', '[4px]'],
  ] as const)('an inner Stack leaves the gap before it alone, with %s', (_, large, small) => {
    const Inner = () => (
      <Stack spacing={[small]} direction="row">
        <Foreign />
        <Foreign />
      </Stack>
    );
    const { element } = render(
      <Stack spacing={[large]}>
        <Foreign />
        <Inner />
        <Stack spacing={[small]}>
          <p>a</p>
          <p>b</p>
        </Stack>
      </Stack>,
    );
    expect(gapsOf(element)).toEqual([0, 32, 32, 0]);
    expect(gapsOf(element.children[1], 'right').slice(0, 2)).toEqual([0, 4]);
    expect(gapsOf(element.children[2])).toEqual([0, 4, 0]);
  });

  test.each([
    ['ltr', 'right'],
    ['rtl', 'left'],
  ] as const)('a column on phones and a row on tablets, %s', async (dir, axis) => {
    const { element } = render(
      <Stack
        dir={dir}
        direction={{ base: 'column', tablet: 'row', wide: 'column' }}
        spacing={three}
        width="fit-content"
      >
        <p>a</p>
        <Foreign />
        <Text>c</Text>
      </Stack>,
    );
    const margins = (side) => [...element.children].map((child) => parseFloat(css(child, side)));
    expect([gapsOf(element, axis), margins('marginTop')]).toEqual([
      [0, 4, 16, 0],
      [0, 0, 0],
    ]);
    for (const breakpoint of ['base', 'wide']) {
      await setWidth(breakpoint);
      expect([gapsOf(element), margins('marginInlineStart')]).toEqual([
        [0, 4, 16, 0],
        [0, 0, 0],
      ]);
    }
  });
});

test('children keep their node, focus, text and ref as siblings and spacing change', async () => {
  const ref = createRef();
  const Field = ({ children }) => <>{children}</>;
  const form = (spacing, extra) => (
    <Stack spacing={spacing}>
      {extra && <Nothing />}
      {extra && <p>error</p>}
      <>
        <label htmlFor="field">Name</label>
        <input id="field" ref={ref} />
      </>
      <Field>
        <p>a</p>
        <p>b</p>
      </Field>
      {['x', 'y'].map((key) => (
        <p key={key}>{key}</p>
      ))}
    </Stack>
  );
  const view = render(form('small', false));
  const input = byId('field');
  await userEvent.type(input, 'Ada');
  for (const [spacing, extra] of [
    [three, false],
    [three, true],
    ['small', true],
    [['[3px]'], false],
  ]) {
    view.rerender(form(spacing, extra));
    expect([byId('field'), document.activeElement, ref.current].every((node) => node === input)).toBe(true);
  }
  expect(input).toHaveValue('Ada');
});

describe('omitForSingleChild', () => {
  const stack = (second) => (
    <Stack omitForSingleChild as="section" id="lone" spacing="large" direction="row" align="center" padding="small">
      <p className="mine">a</p>
      {second}
    </Stack>
  );

  test('gives a lone element the props but not the layout', () => {
    expect(render(stack(null)).container.innerHTML).toBe('<p class="sh-padding-small mine" id="lone">a</p>');
  });

  test.each([
    ['an element', <p>b</p>],
    ['text', 'b'],
  ])('keeps the wrapper beside %s', (_, second) => {
    expect(render(stack(second)).element.localName).toBe('section');
  });
});

test('bare text in a spacing array warns once', () => {
  render(
    <Stack spacing={three}>
      <p>a</p>text{0}
    </Stack>,
  );
  expect(takeConsole()).toEqual([expect.stringMatching(/Bare text.*<Text>/)]);
});
