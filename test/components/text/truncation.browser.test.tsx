import fc from 'fast-check';
import type { ElementType } from 'react';
import { Bleed, Box, Button, Card, Column, Columns, Container, Flex, Grid, Inline, Stack, Table, Text } from 'sheer-ui';
import { describe, expect, test } from 'vitest';
import { engine } from '../../support/engine.js';
import { css, setWidth } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const long = 'a long line of words '.repeat(30);
const height = (node) => node.getBoundingClientRect().height;

const parents = {
  box: (child) => <Box>{child}</Box>,
  card: (child) => <Card padding="xxsmall">{child}</Card>,
  stack: (child, align) => <Stack align={align}>{child}</Stack>,
  row: (child, align) => (
    <Stack direction="row" align={align} spacing={['xxsmall']}>
      {child}
      <b>x</b>
    </Stack>
  ),
  flex: (child, align) => <Flex justify={align}>{child}</Flex>,
  inline: (child) => <Inline>{child}</Inline>,
  grid: (child, align) => <Grid justifyItems={align}>{child}</Grid>,
  tracks: (child) => <Grid columns="[auto 1fr]">{child}</Grid>,
  column: (child) => (
    <Columns>
      <Column span="content">{child}</Column>
    </Columns>
  ),
  container: (child) => <Container paddingInline="none">{child}</Container>,
  bleed: (child) => <Bleed>{child}</Bleed>,
  foreign: (child) => <div style={{ display: 'flex' }}>{child}</div>,
};

test('truncated text widens no layout, at any depth and alignment', () => {
  const level = fc.tuple(
    fc.constantFrom(...Object.keys(parents)),
    fc.constantFrom(undefined, 'start', 'center', 'end'),
  );
  const text = fc.record({
    truncate: fc.constantFrom(true, 2),
    as: fc.constantFrom('p', 'span', 'a'),
    children: fc.constantFrom(long, 'w'.repeat(400)),
  });
  const samples = fc.sample(fc.tuple(fc.array(level, { minLength: 1, maxLength: 4 }), text), { seed: 1, numRuns: 120 });
  const { container } = render(
    samples.map(([levels, props], key) => (
      <Box key={key} width="[300px]">
        {levels.reduce((child, [name, align]) => parents[name](child, align), <Text {...props} />)}
      </Box>
    )),
  );
  const wrong = samples.filter(([, { truncate }], index) => {
    const frame = container.children[index];
    const text = frame.querySelector('.sh-Text')!;
    return frame.scrollWidth > 300 || text.clientWidth < 200 || height(text) !== 24 * Number(truncate);
  });
  expect(wrong.map(([levels, { truncate, as }]) => JSON.stringify([levels, truncate, as]))).toEqual([]);
});

test('short text keeps its own width, and long text leaves room for a button', () => {
  const row = (text) =>
    [
      ...render(
        <Flex width="[300px]">
          <Text truncate>{text}</Text>
          <Button>Go</Button>
        </Flex>,
      ).element.children,
    ].map((node) => node.getBoundingClientRect().width);
  const [[short, button], [cut, same]] = [row('ab'), row(long)];
  expect([short < 40, same, Math.round(cut + same)]).toEqual([true, button, 300]);
});

test.each([true, 2, 8])('rows of %s lines keep their height in a scrolling Stack', (truncate) => {
  const { element } = render(
    <Stack height="[50px]" width="[200px]" overflowY="auto">
      {[1, 2, 3, 4].map((key) => (
        <Text key={key} truncate={truncate}>
          {long}
        </Text>
      ))}
    </Stack>,
  );
  expect(height(element.firstChild)).toBe(24 * Number(truncate));
});

test('an inline tag stays in its sentence', () => {
  const { element } = render(
    <Text>
      By{' '}
      <Text as="a" href="/" truncate maxWidth="[80px]">
        {long}
      </Text>{' '}
      today
    </Text>,
  );
  expect(height(element)).toBe(24);
});

test.each(['block', 'inline', 'inline-block', 'flex', 'grid'] as const)(
  'it survives display: %s from a breakpoint',
  async (tablet) => {
    const texts = [true, 2].map(
      (truncate) =>
        render(
          <Text truncate={truncate} display={{ base: 'none', tablet }}>
            {long}
          </Text>,
        ).element,
    );
    expect(texts.map(height)).toEqual([24, 48]);
    await setWidth('base');
    expect(texts.map(height)).toEqual([0, 0]);
  },
);

test.each([
  [true, undefined],
  [2, undefined],
  [2, 'surfaceMuted'],
] as const)('no hidden line shows in the padding, with %s lines on %s', (truncate, background) => {
  const { element } = render(
    <Text truncate={truncate} padding="large" width="[300px]" background={background}>
      <b id="words">{long}</b>
    </Text>,
  );
  const { left, bottom } = element.getBoundingClientRect();
  expect(height(element)).toBe(48 + 24 * Number(truncate));
  expect(document.elementFromPoint(left + 40, bottom - 36)).toBe(byId('words'));
  expect(document.elementFromPoint(left + 40, bottom - 12)).not.toBe(byId('words'));
  if (background || engine !== 'webkit') expect(css(element, 'clipPath')).toBe('none');
});

test('a button is cut to one line', () => {
  const { element } = render(
    <Stack width="[200px]" align="start">
      <Text as="button" truncate padding="none" borderWidth="none">
        {long}
      </Text>
    </Stack>,
  );
  expect([element.scrollWidth, height(element)]).toEqual([200, 24]);
});

describe('in a table', () => {
  const isCut = (node) => node.scrollHeight > node.clientHeight || node.scrollWidth > node.clientWidth;
  const row = (cells, props = {}, Tag: ElementType = 'table') =>
    render(
      <Tag {...props}>
        <tbody>
          <tr>{cells.map((cell, key) => (key ? <td key={key}>{cell}</td> : <th key={key}>{cell}</th>))}</tr>
        </tbody>
      </Tag>,
    ).element;
  const name = (text, props = {}) => (
    <Text truncate fontWeight="regular" {...props}>
      {text}
    </Text>
  );
  const beside = (child) => (
    <Flex gap="xsmall">
      <Box width="8" />
      <Stack>{child}</Stack>
    </Flex>
  );

  test.each([
    ['as a paragraph', name('Oak table')],
    ['as a span', name('Oak table', { as: 'span' })],
    ['around a link', name(<a href="/">Oak table</a>)],
    ['with two lines', name('Oak table', { truncate: 2 })],
    ['in a layout', beside(name('Oak table'))],
  ])('a short name stays whole beside a long cell, %s', async (_, cell) => {
    const tables = [row([cell, long]), row([long, cell], { dir: 'rtl' }), row([cell, long, name(long)], {}, Table)];
    for (const breakpoint of ['wide', 'base']) {
      await setWidth(breakpoint);
      expect(tables.map((table) => isCut(table.querySelector('.sh-Text')))).toEqual([false, false, false]);
    }
  });

  test.each([1, 2, 3, 5, 8])('%i columns fit a phone, however long their text', async (columns) => {
    await setWidth('base');
    const tables = ['Oak', 'Walnut dining chair', long].map((text) => row(Array(columns).fill(name(text))));
    expect(Math.max(...tables.map((table) => table.offsetWidth))).toBeLessThanOrEqual(document.body.offsetWidth);
  });

  test('long text takes the room that there is', () => {
    expect(row([name(long), 'Oak']).querySelector('.sh-Text')!.clientWidth).toBeGreaterThan(1000);
  });

  test('a fixed column cuts a short name too', () => {
    const table = row([name('Oak table'), beside(name('Oak table'))], { style: { tableLayout: 'fixed', width: 100 } });
    const cells = [...table.querySelectorAll('th,td')];
    expect([table.offsetWidth, ...cells.map((cell) => cell.scrollWidth - cell.clientWidth)]).toEqual([100, 0, 0]);
  });

  test('a name has just its own width, where the browser can measure it', () => {
    const widths = (text) =>
      [name(text), name(text, { truncate: false, whiteSpace: 'nowrap' })].map(
        (cell) => row([cell, long]).rows[0].cells[0].offsetWidth,
      );
    const canMeasure = CSS.supports('width', 'calc-size(auto,size)');
    for (const text of ['OK', 'Walnut chair leg']) {
      const [truncated, whole] = widths(text);
      if (canMeasure) expect(truncated).toBe(whole);
      else expect(truncated).toBeGreaterThanOrEqual(112);
    }
  });
});
