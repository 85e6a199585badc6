// `spacing={[x]}` is made of margins, and must lay out as the `gap` of `spacing={x}` does.
import fc from 'fast-check';
import { Activity, Fragment, Suspense, use } from 'react';
import {
  Badge,
  Bleed,
  Box,
  Card,
  Columns,
  Container,
  Divider,
  Stack,
  stackProps,
  Text,
  VisuallyHidden,
} from 'sheer-ui';
import { describe, expect, test } from 'vitest';
import { takeConsole } from '../../support/clean-console.js';
import { addStylesheet, gapsOf, setWidth, widths } from '../../support/page.js';
import { render } from '../../support/render.js';

const never = new Promise(() => {});
const Waiting = () => use(never);
const Wrapped = (props) => <Text {...props}>w</Text>;
const Nothing = () => null;

const kinds = {
  html: <p>a</p>,
  text: <Text>b</Text>,
  card: <Card />,
  badge: <Badge>c</Badge>,
  divider: <Divider />,
  foreign: <Wrapped />,
  nothing: <Nothing />,
  empty: null,
  style: <style />,
  hidden: <p hidden />,
  unseen: <VisuallyHidden>d</VisuallyHidden>,
  tel: <input type="tel" size={1} />,
  ltr: <Text dir="ltr">e</Text>,
  rtl: <p dir="auto">ש</p>,
  rtlByClass: <p className="rtl">f</p>,
  rtlTextByClass: <Text className="rtl">f</Text>,
  ltrTextByClass: (
    <Text color="accent" className="short-ltr">
      f
    </Text>
  ),
  code: <code>f</code>,
  vertical: <Text style={{ writingMode: 'vertical-rl' }}>g</Text>,
  verticalByClass: <p className="vertical">h</p>,
  activity: (
    <Activity mode="hidden">
      <p>i</p>
    </Activity>
  ),
  suspended: (
    <Suspense fallback={<p>j</p>}>
      <Waiting />
    </Suspense>
  ),
  inlineNone: <p style={{ display: 'none' }} />,
  none: <Text display="none" />,
  fromTablet: <Text display={{ base: 'none', tablet: 'block' }}>k</Text>,
  untilDesktop: <Wrapped display={{ desktop: 'none' }} />,
  butDesktop: <Text display={{ desktop: 'none', wide: 'block' }}>l</Text>,
  inLargeContainer: <Text display={{ base: 'none', '@large': 'block' }}>m</Text>,
  inSmallContainer: <Text display={{ '@medium': 'none' }}>n</Text>,
  liftedOnTablets: <Box position={{ tablet: 'absolute', wide: 'static' }}>o</Box>,
  container: <Container maxWidth="[90px]">p</Container>,
  bleedInline: <Bleed inline="xsmall">q</Bleed>,
  bleedBlock: <Bleed block={{ base: 'xxsmall', tablet: '[3px]' }}>r</Bleed>,
  nested: (
    <Stack direction="row" spacing={['xsmall']}>
      <b>s</b>
      <b>t</b>
    </Stack>
  ),
};

const direction = fc.constantFrom('row', 'column', 'row-reverse', 'column-reverse');
const layouts = fc.record({
  children: fc.array(fc.constantFrom(...Object.keys(kinds)), { minLength: 2, maxLength: 5 }),
  spacing: fc.constantFrom(
    'small',
    'large',
    '[7px]',
    '[0]',
    { base: 'xsmall', desktop: 'medium' },
    { tablet: '[9px]' },
  ),
  dir: fc.constantFrom('ltr', 'rtl'),
  align: fc.constantFrom(undefined, 'start', 'center'),
  flexDirection: fc.oneof(
    fc.constant(undefined),
    direction,
    fc.dictionary(fc.constantFrom('base', 'tablet', 'wide', '@medium'), direction),
  ),
});

function boxesIn(frame) {
  const origin = frame.getBoundingClientRect();
  return [frame.firstElementChild, ...frame.firstElementChild.children]
    .filter((node) => node.getClientRects().length && getComputedStyle(node).position !== 'absolute')
    .map((node) => node.getBoundingClientRect())
    .flatMap(({ x, y, width, height }) => [x - origin.x, y - origin.y, width, height]);
}

test('one entry lays out as one value does, for any children, direction and width', async () => {
  addStylesheet('.rtl{direction:rtl}.short-ltr,code{direction:ltr}.vertical{writing-mode:vertical-lr}', 'before');
  const samples = fc.sample(layouts, { seed: 11, numRuns: 300 });
  const frame = ({ children, ...props }, spacing) => (
    <Box containerType="inline-size">
      <Stack {...props} spacing={spacing}>
        {children.map((kind, key) => (
          <Fragment key={key}>{kinds[kind]}</Fragment>
        ))}
      </Stack>
    </Box>
  );
  const { container } = render(
    samples.map((sample, key) => (
      <section key={key}>
        {frame(sample, sample.spacing)}
        {frame(sample, [sample.spacing])}
      </section>
    )),
  );
  // React renders a hidden Activity later.
  await expect.poll(() => container.querySelector('p[style*=important]')).not.toBeNull();

  for (const breakpoint of Object.keys(widths)) {
    await setWidth(breakpoint);
    const different = samples.flatMap((sample, index) => {
      const [value, array] = [...container.children[index].children].map(boxesIn);
      const isSame = value.length === array.length && value.every((length, at) => Math.abs(length - array[at]) < 0.6);
      return isSame ? [] : JSON.stringify({ breakpoint, ...sample, value, array });
    });
    expect(different.slice(0, 3)).toEqual([]);
  }
});

test('a child that is hidden at some widths keeps its place, whoever renders the Stack', async () => {
  const children = [<Text display={{ base: 'none', tablet: 'block' }}>a</Text>, <p>b</p>, <Wrapped />].map(
    (child, key) => <Fragment key={key}>{child}</Fragment>,
  );
  const spacing = ['xsmall', 'large'] as const;
  const stacks = [<Stack spacing={spacing}>{children}</Stack>, <div {...stackProps({ spacing })}>{children}</div>].map(
    (node) => render(node).element,
  );
  for (const stack of stacks) expect(gapsOf(stack)).toEqual([0, 4, 24, 0]);
  await setWidth('base');
  for (const stack of stacks) expect(gapsOf(stack)).toEqual([0, 24, 0]);
});

test.each([
  [{ direction: 'rtl' }, 'row', 'left'],
  [{ writingMode: 'vertical-rl' }, undefined, 'left'],
  [{ writingMode: 'vertical-rl' }, 'row', 'down'],
] as const)('an inline %o on the Stack or above it is followed, in a %s', (style, direction, axis) => {
  const stack = (props) => (
    <Stack direction={direction} spacing={['small', 'large']} {...props}>
      <p>a</p>
      <p>b</p>
      <p>c</p>
    </Stack>
  );
  for (const node of [
    render(stack({ style })).element,
    render(<div style={style}>{stack({})}</div>).element.firstChild,
  ]) {
    expect(gapsOf(node, axis).slice(0, 3)).toEqual([0, 8, 24]);
  }
});

test.each([
  ['direction:rtl', 'ltr', 'row', 'left'],
  ['direction:ltr', 'rtl', 'row', 'right'],
  ['writing-mode:vertical-rl', 'ltr', 'row', 'down'],
  ['writing-mode:vertical-rl', 'ltr', undefined, 'left'],
] as const)('%s from a stylesheet is followed, under dir="%s" in a %s', (declaration, dir, direction, axis) => {
  addStylesheet(`.flow{${declaration}}`, 'after');
  const props = { direction, spacing: ['small', 'large'] } as const;
  const last = direction ? <Text color="accent">c</Text> : <Text>c</Text>;
  const children = [<p key="a">a</p>, <b key="b">b</b>, <Fragment key="c">{last}</Fragment>];
  const { element } = render(
    <div dir={dir}>
      <Stack className="flow" {...props}>
        {children}
      </Stack>
      <div className="flow">
        <Stack {...props}>{children}</Stack>
        {direction && <Columns spacing={props.spacing}>{children}</Columns>}
      </div>
    </div>,
  );
  const parents = [...element.querySelectorAll('.sh-gap2')];
  expect(parents.map((node) => gapsOf(node, axis).slice(0, 3))).toEqual(Array(direction ? 3 : 2).fill([0, 8, 24]));
});

describe('where margins cannot match a gap, it warns', () => {
  test.each([
    ['wrapping', { flexWrap: 'wrap' }, <p />, /lines that wrap.*Inline/],
    ['order', {}, <Box order={-1} />, /"order"/],
    ['display: contents', {}, <div style={{ display: 'contents' }} />, /contents/],
    ['a margin from a class', {}, <p className="spaced">b</p>, /margin from your own CSS/],
    ['a first child that a class hides', { className: 'headless' }, <p>b</p>, /hides its first child/],
    [
      'a direction from a class, around a child with a class',
      { className: 'rtl', direction: 'row' },
      <p className="own">b</p>,
      /"dir" attribute/,
    ],
  ])('%s', async (_, props, child, message) => {
    addStylesheet('.spaced{margin-top:3px}.headless>:first-child{display:none}.rtl{direction:rtl}', 'after');
    render(
      <Stack spacing={['large']} {...props}>
        <p>a</p>
        {child}
      </Stack>,
    );
    const messages: string[] = [];
    await expect.poll(() => messages.push(...takeConsole())).toBe(1);
    expect(messages[0]).toMatch(message);
  });
});
