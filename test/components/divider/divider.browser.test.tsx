import { Divider, Flex, Grid, Inline, Stack } from 'sheer-ui';
import { expect, test } from 'vitest';
import { css, setWidth, tokenColor } from '../../support/page.js';
import { render } from '../../support/render.js';

const size = { width: '[101px]', height: '[41px]' } as const;

/** The line as [x, y, width, height], from its parent's corner. */
function placeOf(parent) {
  const [outer, line] = [parent, parent.firstChild].map((node) => node.getBoundingClientRect());
  return [line.x - outer.x, line.y - outer.y, line.width, line.height];
}

const Foreign = ({ children }) => (
  <div style={{ display: 'flex', alignItems: 'center', width: 101, height: 41 }}>{children}</div>
);

test.each([
  ['a centred row', Flex, { align: 'center' }, { flex: 1 }, [0, 20, 101, 1]],
  ['the end of a row', Stack, { direction: 'row', align: 'end' }, { flexGrow: 1 }, [0, 40, 101, 1]],
  ['a centred grid', Grid, { align: 'center' }, {}, [0, 20, 101, 1]],
  ["someone else's row", Foreign, {}, { flex: 1 }, [0, 20, 101, 1]],
  ['a centred column, which it crosses', Stack, { align: 'center' }, {}, [0, 0, 101, 1]],
  ['a centred column, with a width', Stack, { align: 'center' }, { width: '[21px]' }, [40, 0, 21, 1]],
  ['a centred column, with a greatest width', Stack, { align: 'center' }, { maxWidth: '[21px]' }, [40, 0, 21, 1]],
  ['a centred row, upright', Inline, {}, { orientation: 'vertical' }, [0, 0, 1, 41]],
  ['a centred row, with a height', Inline, {}, { orientation: 'vertical', height: '[5px]' }, [0, 18, 1, 5]],
  [
    'a centred column, upright',
    Stack,
    { align: 'center' },
    { orientation: 'vertical', height: '[9px]' },
    [50, 0, 1, 9],
  ],
  ['any row, by its own alignSelf', Flex, { align: 'center' }, { flex: 1, alignSelf: 'start' }, [0, 0, 101, 1]],
])('a Divider takes its place in %s', (_, Parent, layout, props, expected) => {
  const { element } = render(
    <Parent {...size} {...layout}>
      <Divider {...props} />
    </Parent>,
  );
  expect(placeOf(element)).toEqual(expected);
});

test('it follows a direction that changes', async () => {
  const { element } = render(
    <Flex {...size} align="center" direction={{ base: 'column', tablet: 'row' }}>
      <Divider flexGrow={{ tablet: 1 }} />
    </Flex>,
  );
  expect(placeOf(element)).toEqual([0, 20, 101, 1]);
  await setWidth('base');
  expect(placeOf(element)).toEqual([0, 0, 101, 1]);
});

test('a width and a colour are those of the one line', () => {
  const [flat, upright] = [undefined, 'vertical' as const].map(
    (orientation) => render(<Divider orientation={orientation} borderWidth="thick" color="accent" />).element,
  );
  expect([flat.offsetHeight, upright.offsetWidth, css(flat, 'borderTopColor')]).toEqual([2, 2, tokenColor('accent')]);
});
