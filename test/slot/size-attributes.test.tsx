import { renderToStaticMarkup as html } from 'react-dom/server';
import { Box, Card } from 'sheer-ui';
import { expect, test } from 'vitest';
import { takeConsole } from '../support/clean-console.js';
import { render } from '../support/render.js';

test.each([
  [<Box as="svg" width="120" height="100%" />, ['120', '100%']],
  [<Box as="img" alt="" width="120" height={80} />, ['120', '80']],
  [<Card width="24" height="1.5em" render={<svg />} />, ['24', '1.5em']],
  [<Box as="img" alt="" width="full" height="1/2" />, [null, null]],
  [<Box width="24" />, [null, null]],
])('a size that is typed as an attribute reaches a tag that takes one: %#', (node, expected) => {
  const { element } = render(node);
  expect([element.getAttribute('width'), element.getAttribute('height')]).toEqual(expected);
});

test.each([
  [<Box width={200} />, 'Write width="[200px]"'],
  [<Box height="120" />, 'write "[120px]"'],
  [<Box width="50%" />, 'write "[50%]"'],
  [<Box padding={12} />, 'write "[12px]"'],
  [<Box margin={{ tablet: -4 }} />, 'write "[-4px]"'],
  [<Box zIndex={7} />, 'write "[7]"'],
  [<Box color="#f00" />, 'write "[#f00]"'],
  [<Box transitionDuration={300} />, 'write "[300ms]"'],
])('elsewhere a number or a length warns with its fix: %#', (node, fix) => {
  html(node);
  expect(takeConsole()).toEqual([expect.stringContaining(fix)]);
});
