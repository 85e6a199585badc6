import fc from 'fast-check';
import { Box } from 'sheer-ui';
import { expect, test } from 'vitest';
import { css, setWidth, widths } from '../support/page.js';
import { render } from '../support/render.js';

const breakpoints = Object.keys(widths);
const space = { none: 0, xsmall: 4, small: 8, smallPlus: 12, large: 24, '[3px]': 3, '[5px]': 5 };
const signed = { ...space, '-small': -8 };

/** Four sides, with `name` giving the prop for a side, an axis or (for '') all of them. */
function sided(pixels, name) {
  const settersOf = (side, dir) =>
    side === 'Top' || side === 'Bottom'
      ? [side, 'Block', '']
      : [(side === 'Left') === (dir === 'ltr') ? 'InlineStart' : 'InlineEnd', side, 'Inline', ''];
  const common = ['', 'Block', 'Inline', 'Top', 'Bottom'];
  return {
    pixels,
    physical: [...common, 'Left', 'Right'].map(name),
    logical: [...common, 'InlineStart', 'InlineEnd'].map(name),
    setters: (dir) => ['Top', 'Right', 'Bottom', 'Left'].map((side) => [name(side), settersOf(side, dir).map(name)]),
  };
}

const radius = (corner) => `border${corner}Radius`;
const corners = { TopLeft: 'StartStart', TopRight: 'StartEnd', BottomLeft: 'EndStart', BottomRight: 'EndEnd' };
const mirrored = (corner) => corner.replace(/Left|Right/, (side) => (side === 'Left' ? 'Right' : 'Left'));

/** `setters` gives each physical longhand with the props that set it, nearest first. */
const families = {
  padding: sided(space, (end) => `padding${end}`),
  margin: sided(signed, (end) => `margin${end}`),
  inset: sided(signed, (end) => (/^(Top|Right|Bottom|Left)$/.test(end) ? end.toLowerCase() : `inset${end}`)),
  borderWidth: sided({ none: 0, thin: 1, thick: 2, '[3px]': 3 }, (end) => `border${end}Width`),
  borderRadius: {
    pixels: { none: 0, small: 4, large: 12, '[3px]': 3 },
    physical: ['', ...Object.keys(corners)].map(radius),
    logical: ['', ...Object.values(corners)].map(radius),
    setters: (dir) =>
      Object.keys(corners).map((corner) => [
        radius(corner),
        [corners[dir === 'ltr' ? corner : mirrored(corner)], corner, ''].map(radius),
      ]),
  },
};

function valueAt(value, breakpoint) {
  if (typeof value !== 'object') return value;
  return breakpoints
    .slice(0, breakpoints.indexOf(breakpoint) + 1)
    .map((name) => value[name])
    .findLast(Boolean);
}

/** The strongest level that says anything of a side at this width decides it, by its nearest prop. */
function model(pixels, levels, setters, breakpoint) {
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

function propsOf(kind) {
  const dictionaries = Object.values(families).map((family) => {
    const token = fc.constantFrom(...Object.keys(family.pixels));
    const value = fc.oneof(token, fc.dictionary(fc.constantFrom(...breakpoints), token, { minKeys: 1 }));
    return fc.dictionary(fc.constantFrom(...family[kind]), value, { maxKeys: 3 });
  });
  return fc.tuple(...dictionaries).map((parts) => Object.assign({}, ...parts));
}

function cases(props, maxLength) {
  const level = fc.record({ props, link: fc.constantFrom(...Object.keys(links)) });
  return fc.record({ dir: fc.constantFrom('ltr', 'rtl'), levels: fc.array(level, { minLength: 1, maxLength }) });
}

const physical = propsOf('physical');
const logical = propsOf('logical');

test.each([
  ['physical sides', cases(physical, 4)],
  ['logical sides', cases(logical, 4)],
  ['one kind of side over the other', cases(fc.oneof(physical, logical), 2)],
])('nested overrides of %s agree with the model at every width', async (_, arbitrary) => {
  const samples = fc.sample(arbitrary, { seed: 4, numRuns: 300 });
  const nest = ([{ props, link }, ...inner]) => (inner.length ? links[link](props, nest(inner)) : <Box {...props} />);
  const { container } = render(
    samples.map(({ dir, levels }, key) => (
      <div key={key} dir={dir}>
        {nest(levels)}
      </div>
    )),
  );

  let compared = 0;
  for (const breakpoint of breakpoints) {
    await setWidth(breakpoint);
    samples.forEach(({ dir, levels }, index) => {
      const node = container.children[index].firstElementChild;
      const all = levels.map(({ props }) => props);
      for (const { pixels, setters } of Object.values(families)) {
        // An inset that nothing sets is `auto`, which the model counts as none.
        const actual = setters(dir).map(([longhand]) => css(node, longhand).replace('auto', '0px'));
        const expected = setters(dir).map(([, props]) => model(pixels, all, props, breakpoint));
        if (actual.join() !== expected.join())
          expect(actual, `${dir} ${breakpoint} ${JSON.stringify(all)}`).toEqual(expected);
        compared++;
      }
    });
  }
  expect(compared).toBe(6000);
});
