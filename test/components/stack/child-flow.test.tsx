import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Box, Inline, Stack, VisuallyHidden } from 'sheer-ui';
import { expect, test } from 'vitest';

/** The gap classes of a Stack with three children, of which `middle` is the second. */
function gapsAround(middle: ReactNode): string[] {
  const html = renderToStaticMarkup(
    <Stack spacing={['small', 'large']}>
      <p />
      {middle}
      <p />
    </Stack>,
  );
  return html.match(/sh-gap(2|Before)-\w+/g) ?? [];
}

test.each<Record<string, ReactNode>>([
  { name: 'a tag', child: <p id="a" /> },
  { name: 'a component', child: <Box padding="small" /> },
  { name: 'a child with harmless values', child: <Box display="flex" hidden={false} className="a" /> },
])('$name takes its gap by position', ({ child }) => {
  expect(gapsAround(child)).toEqual(['sh-gap2-small']);
});

test.each<Record<string, ReactNode>>([
  { name: 'its tag', child: <dialog /> },
  { name: 'as', child: <Box as="dialog" /> },
  { name: 'its component', child: <VisuallyHidden /> },
  { name: 'hidden', child: <p hidden /> },
  { name: 'popover', child: <p popover="auto" /> },
  { name: 'type', child: <input type="hidden" /> },
  { name: 'style', child: <p style={{ position: 'fixed' }} /> },
  { name: 'position', child: <Box position="absolute" /> },
  { name: 'display', child: <Box display="none" /> },
  { name: 'render', child: <Box render={<p hidden />} /> },
  {
    name: 'asChild',
    child: (
      <Box asChild>
        <VisuallyHidden />
      </Box>
    ),
  },
])('a child that is out of the flow by $name leaves its position to the next', ({ child }) => {
  expect(gapsAround(child)).toEqual(['sh-gap2-large']);
});

test.each<Record<string, ReactNode>>([
  { name: 'a condition', child: <Box display={{ tablet: 'none' }} /> },
  { name: 'className', child: <p className="sh-display-none" /> },
  { name: 'omitForSingleChild', child: <Inline omitForSingleChild /> },
])('after a child that $name puts in doubt, the next has a gap of its own', ({ child }) => {
  expect(gapsAround(child)).toEqual(['sh-gap2-small', 'sh-gapBefore-large']);
});

test('a hole in an array is no child, though undefined is', () => {
  expect(gapsAround(Object.assign([], { length: 1 }))).toEqual(['sh-gap2-small']);
  expect(gapsAround([undefined])).toEqual(['sh-gap2-large']);
});
