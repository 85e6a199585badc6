import { cloneElement } from 'react';
import { Box, Button, Column, Columns, Divider, Text } from 'sheer-ui';
import { expect, test } from 'vitest';
import { setWidth } from '../../support/page.js';
import { render } from '../../support/render.js';

const long = 'a long line of words '.repeat(30);
const widthsOf = (parent) => [...parent.children].map((child) => Math.round(child.getBoundingClientRect().width));
const row = (props, ...children) =>
  render(
    <Columns width="[600px]" {...props}>
      {children.map((child, key) => cloneElement(child, { key }))}
    </Columns>,
  ).element;

test.each([
  ['a width', <Column width="[200px]" />, [200, 400]],
  ['a size token, on any child', <Box width="xsmall" />, [160, 440]],
  ['a width, over a span', <Column span="1/2" width="[100px]" />, [100, 500]],
  ['a greatest width', <Column maxWidth="[100px]" />, [100, 500]],
  ['a least width', <Column minWidth="[500px]" />, [500, 100]],
  ['a fixed basis', <Column flex="none" flexBasis="[50px]" />, [50, 550]],
  ['a full width, which is its share', <Button width="full" />, [300, 300]],
  ['a vertical Divider', <Divider orientation="vertical" />, [1, 599]],
  ['long content', <Column span="content">{long}</Column>, [472, 128]],
  [
    'content with a greatest width',
    <Column span="content" maxWidth="[300px]">
      <Box width="[40px]" />
    </Column>,
    [40, 560],
  ],
])('a column obeys %s', (_, first, expected) => {
  expect(widthsOf(row({}, first, <Column />))).toEqual(expected);
});

test('a responsive width holds where it has a value', async () => {
  const element = row({}, <Column width={{ tablet: '[100px]', wide: 'auto' }} />, <Column />);
  expect(widthsOf(element)).toEqual([100, 500]);
  for (const breakpoint of ['base', 'wide']) {
    await setWidth(breakpoint);
    expect(widthsOf(element)).toEqual([300, 300]);
  }
});

test('two long content columns leave a third some width', () => {
  const content = <Column span="content">{long}</Column>;
  expect(widthsOf(row({}, content, content, <Text>a</Text>))[2]).toBeGreaterThan(100);
});

test.each([
  [{ spacing: '[0]' }, [200, 400]],
  [{ gap: 'large' }, [184, 392]],
  [{ spacing: 'small', columnGap: { tablet: 'large' } }, [184, 392]],
])('fractions allow for %j', (props, expected) => {
  expect(widthsOf(row(props, <Column span="1/3" />, <Column span="2/3" />))).toEqual(expected);
});

test('stacked, a content column fills the width and a vertical Divider lies down', async () => {
  const element = row(
    { collapseBelow: 'tablet' },
    <Column span="content">a</Column>,
    <Divider orientation="vertical" />,
    <Column />,
  );
  await setWidth('base');
  expect([widthsOf(element), element.children[1].offsetHeight]).toEqual([[600, 600, 600], 1]);
});
