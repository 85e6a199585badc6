import { motion } from 'motion/react';
import { renderToStaticMarkup as html } from 'react-dom/server';
import { Box, Card, createComponent, Stack } from 'sheer-ui';
import { expect, test, vi } from 'vitest';
import { takeConsole } from '../support/clean-console.js';

test.each([
  ['transition', { duration: 1 }],
  ['transition', {}],
  ['transition', 'spring'],
  ['resize', 'vertical'],
  ['rotate', 90],
  ['filter', { base: 'USD', quote: 'EUR' }],
  ['filter', () => true],
  ['outline', true],
  ['scale', [1, 2]],
  ['resize', null],
])('a foreign component keeps its %s of %j', (name, value) => {
  const Foreign = vi.fn((_props) => null);
  const Made = createComponent({ name: 'Made', as: Foreign });
  html([<Box key="a" as={Foreign} {...{ [name]: value }} />, <Made key="b" {...{ [name]: value }} />]);
  expect(Foreign.mock.calls.map(([props]) => props)).toEqual([
    { className: 'sh-Box', [name]: value },
    { [name]: value },
  ]);
});

test.each([
  ['transition', 'transform', /Box passed transition "transform".*transition={{ base: "transform" }}/],
  ['borderTopLeftRadius', 'large', /Box passed borderTopLeftRadius "large"/],
  ['transition', { base: 'colors', dark: 'none' }, /under these conditions, use "asChild"/],
])('it keeps a %s of %j too, with a warning, since that is a name of ours', (name, value, message) => {
  const Icon = vi.fn((_props) => null);
  for (const id of ['a', 'b']) html(<Box as={Icon} id={id} {...{ [name]: value }} />);
  expect(Icon.mock.calls[0][0][name]).toBe(value);
  html(<Box render={<Icon {...{ [name]: value }} />} />);
  expect(takeConsole()).toEqual([expect.stringMatching(message)]);
});

test.each([
  [
    <Box as={motion.div} transition={{ base: 'colors' }} scale="[2]" />,
    '<div class="sh-Box sh-transition-colors sh-scale-_" style="--sh-scale:2"></div>',
  ],
  [
    <Box transition="colors" render={<motion.div transition={{ duration: 1 }} />} />,
    '<div class="sh-Box sh-transition-colors"></div>',
  ],
  [<Box translate="no" />, '<div translate="no" class="sh-Box"></div>'],
  [<Box translate="center" />, '<div class="sh-Box sh-translate-center"></div>'],
  [
    <Box as="g" transform="rotate(9)" filter="url(#a)" fill="red" />,
    '<g transform="rotate(9)" filter="url(#a)" fill="red" class="sh-Box"></g>',
  ],
  [<Box as="text" rotate={45} transition="all" />, '<text rotate="45" class="sh-Box sh-transition-all"></text>'],
  [<Box as="svg" rotate={{ groupOpen: 90 }} />, '<svg class="sh-Box sh-e_rotate-90"></svg>'],
  [<Box as="my-chart" scale="log" />, '<my-chart scale="log" class="sh-Box"></my-chart>'],
  [<Card as={Stack} transition="colors" />, '<div class="sh-Stack sh-transition-colors sh-Card"></div>'],
])('a shared name goes where it is meant: %#', (node, expected) => {
  expect(html(node)).toBe(expected);
});

test("a recipe's variant beats a style prop of its name, behind `as` too", () => {
  const Chip = createComponent({
    name: 'Chip',
    as: 'b',
    recipe: { base: 'chip', variants: { outline: { true: 'outlined' } } },
  });
  expect([html(<Chip outline />), html(<Box as={Chip} outline />)]).toEqual([
    '<b class="chip outlined"></b>',
    '<b class="chip outlined sh-Box"></b>',
  ]);
});
