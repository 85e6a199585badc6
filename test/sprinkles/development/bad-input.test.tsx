import { renderToStaticMarkup as html } from 'react-dom/server';
import { Box, Card, Heading, sprinkles, Stack, Theme } from 'sheer-ui';
import { expect, test } from 'vitest';
import { takeConsole } from '../../support/clean-console.js';

test('a wrong token warns once, with the component, the prop, the value and the nearest names', () => {
  for (const props of [{}, {}, { color: 'text' }]) html(<Card padding="medum" {...props} />);
  expect(takeConsole()).toEqual([
    expect.stringMatching(/^Sheer: Card has no padding "medum".*nearest valid names are "medium"/),
  ]);
});

test.each([
  [<Stack spacing={['small', { tablet: 'lrge' }]} />, /Stack has no spacing "lrge".*"large"/],
  [<Stack spacing="small" align="small" />, /Stack has no align "small"/],
  [<Card variant="rased" />, /Card has no variant "rased".*"raised"/],
  [<Card variant="constructor" />, /Card has no variant "constructor"/],
  [<Heading level={9} />, /Heading has no level 9/],
  [<Theme mode="drak" />, /Theme has no mode "drak".*"dark"/],
  [<Box padding={{ tablt: 'small' }} />, /Box has no padding condition "tablt".*"tablet"/],
  [<Box padding={{ hover: 'small' }} />, /Box has no padding condition "hover"/],
  [<Box padding={['small', 'large']} />, /takes no array for padding.*base/],
  [<Box padding="12px" />, /brackets/],
  [<Box color={{ dark: 'text' }} />, /color condition "dark" on Box needs the build step/],
  [<Stack spacing={[{ smallTablet: 'small' }]} />, /spacing condition "smallTablet" on Stack needs the build step/],
  [<Box background="accent/50" />, /background "accent\/50" on Box needs the build step/],
  [<Box background="accent/51" />, /Box has no background "accent\/51".*steps of 5/],
  [<Box animation="slideIn" />, /Box has no animation "slideIn".*config's `animations`/],
])('a warning names what the user wrote: %#', (node, message) => {
  html(node);
  expect(takeConsole()).toEqual([expect.stringMatching(message)]);
});

test('no value throws, or writes anything but a class', () => {
  const circular = { base: {} };
  circular.base = circular;
  for (const value of [
    null,
    true,
    NaN,
    '',
    'a b',
    '"><x',
    () => 1,
    Symbol('s'),
    1n,
    circular,
    <i />,
    [[]],
    Object.create(null),
  ]) {
    expect(html(<Stack padding={value} spacing={[value]} direction={value} />)).toMatch(
      /^<div class="(sh-[\w-]+ ?)+"><\/div>$/,
    );
    if (typeof value === 'boolean' || typeof value === 'bigint')
      expect(html(<Box className={value} />)).toContain('sh-Box');
    expect(html(<Card variant={value} />)).toBe('<div class="sh-Card"></div>');
  }
  takeConsole();
});

test.each([
  '1px;color:red',
  '1px}',
  'a{',
  '/* x',
  '"x',
  "'x",
  'calc(1px',
  '1px)',
  '(]',
  '1px\\',
  '1px!important',
  'url(a")(")',
  '"a\nb"',
  '</style>',
  ' ',
])('the bracketed value %j is dropped with a warning', (value) => {
  expect(html(<Box width={`[${value}]`} />)).toBe('<div class="sh-Box"></div>');
  expect(takeConsole()).toEqual([expect.stringMatching(/Box dropped width/)]);
});

test.each(['37ch', 'calc((1px + 2px) * 3)', `'a b' "c (d"`, '[full-start] 1fr', 'url(/a.png)', 'url("a b.png")'])(
  'the bracketed value %j is kept',
  (value) => {
    expect(html(<Box width={`[${value}]`} />)).toContain('style="--sh-width:');
  },
);

test('sprinkles leaves out a bracketed value, and says what takes one', () => {
  expect(sprinkles({ width: '[3px]', gap: 'small' })).toBe('sh-gap-small');
  expect(takeConsole()).toEqual([expect.stringMatching(/boxProps/)]);
});
