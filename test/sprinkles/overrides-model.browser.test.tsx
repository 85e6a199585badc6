import fc from 'fast-check';
import { Box } from 'sheer-ui';
import { expect, test } from 'vitest';
import { css, setWidth, widths } from '../support/page.js';
import { render } from '../support/render.js';

const pixels = { none: 0, xsmall: 4, small: 8, medium: 16, large: 24, '[3px]': 3, '[5px]': 5 };
const breakpoints = Object.keys(widths);
const sides = ['Top', 'Right', 'Bottom', 'Left'];

/** The props that set a side, nearest first. */
function settersOf(family, side, dir) {
  if (side === 'Top' || side === 'Bottom') return [side, 'Block', ''].map((end) => family + end);
  return [(side === 'Left') === (dir === 'ltr') ? 'InlineStart' : 'InlineEnd', side, 'Inline', ''].map(
    (end) => family + end,
  );
}

function valueAt(value, breakpoint) {
  if (typeof value !== 'object') return value;
  return breakpoints
    .slice(0, breakpoints.indexOf(breakpoint) + 1)
    .map((name) => value[name])
    .findLast(Boolean);
}

/** The strongest level that says anything of a side at this width decides it, by its nearest prop. */
function model(levels, setters, breakpoint) {
  const candidates = levels.toReversed().flatMap((props) => setters.map((name) => valueAt(props[name], breakpoint)));
  return `${pixels[candidates.find(Boolean) ?? 'none']}px`;
}

const Forwarding = (props) => <Box {...props} />;
const links = {
  asChild: (props, child) => (
    <Box {...props} asChild>
      {child}
    </Box>
  ),
  render: (props, child) => <Box {...props} render={child} />,
  forwarded: (props, child) => (
    <Forwarding {...props} asChild>
      {child}
    </Forwarding>
  ),
};

const token = fc.constantFrom(...Object.keys(pixels));
const value = fc.oneof(token, fc.dictionary(fc.constantFrom(...breakpoints), token, { minKeys: 1 }));

function propsOf(sideEnds) {
  const ends = ['', 'Block', 'Inline', 'Top', 'Bottom', ...sideEnds];
  const names = ['padding', 'margin'].flatMap((family) => ends.map((end) => family + end));
  return fc.dictionary(fc.constantFrom(...names), value, { maxKeys: 6 });
}

function cases(props, maxLength) {
  const level = fc.record({ props, link: fc.constantFrom(...Object.keys(links)) });
  return fc.record({ dir: fc.constantFrom('ltr', 'rtl'), levels: fc.array(level, { minLength: 1, maxLength }) });
}

const physical = propsOf(['Left', 'Right']);
const logical = propsOf(['InlineStart', 'InlineEnd']);

test.each([
  ['physical sides', cases(physical, 4)],
  ['logical sides', cases(logical, 4)],
  ['one kind of side over the other', cases(fc.oneof(physical, logical), 2)],
])('nested overrides of %s agree with the model at every width', async (_, arbitrary) => {
  const samples = fc.sample(arbitrary, { seed: 4, numRuns: 500 });
  const nest = ([{ props, link }, ...inner]) => (inner.length ? links[link](props, nest(inner)) : <Box {...props} />);
  const { container } = render(
    samples.map(({ dir, levels }, key) => (
      <div key={key} dir={dir}>
        {nest(levels)}
      </div>
    )),
  );

  for (const breakpoint of breakpoints) {
    await setWidth(breakpoint);
    samples.forEach(({ dir, levels }, index) => {
      const node = container.children[index].firstElementChild;
      const all = levels.map(({ props }) => props);
      for (const family of ['padding', 'margin']) {
        const expected = sides.map((side) => model(all, settersOf(family, side, dir), breakpoint));
        expect(
          sides.map((side) => css(node, family + side)),
          `${family} ${dir} ${breakpoint} ${JSON.stringify(all)}`,
        ).toEqual(expected);
      }
    });
  }
});
