// At each width, a variant with breakpoints looks as the plain variant does, or there was a warning.
import fc from 'fast-check';
import { Button, Card, createComponent, Stack, styled, Text } from 'sheer-ui';
import { expect, test } from 'vitest';
import { takeConsole } from '../support/clean-console.js';
import { css, setWidth, widths } from '../support/page.js';
import { render } from '../support/render.js';

const breakpoints = Object.keys(widths);
const byBreakpoint = (value) =>
  fc.dictionary(fc.constantFrom(...breakpoints), value, { minKeys: 1, noNullPrototype: true });
const responsive = (...values) =>
  fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...values) }, byBreakpoint(fc.constantFrom(...values)));

const space = responsive('none', 'small', 'large', '[3px]', '[5px]');
const styles = {
  padding: fc.oneof({ weight: 9, arbitrary: space }, fc.constant({ base: 'small', '@small': 'xlarge' })),
  paddingInline: space,
  paddingTop: space,
  paddingLeft: space,
  paddingInlineStart: space,
  fontSize: responsive('small', 'large', '[inherit]'),
  display: responsive('block', 'flex'),
};
const layer = fc
  .subarray(Object.keys(styles), { maxLength: 3 })
  .chain((names) =>
    fc.record(Object.fromEntries(names.map((name) => [name, styles[name]])), { noNullPrototype: true }),
  );

const choices = { size: ['s', 'm', 'l'], wide: [true, false] };
const choice = (name) => fc.constantFrom(...choices[name]);
const options = fc.record({
  // A base that says everything leaves a value to go back to.
  base: fc.oneof(
    layer,
    layer.map((more) => ({ padding: 'xsmall', fontSize: 'medium', display: 'grid', ...more })),
  ),
  variants: fc.record({ size: fc.record({ s: layer, m: layer, l: layer }), wide: fc.record({ true: layer }) }),
  compoundVariants: fc.array(
    fc.record({ variants: fc.record({ size: choice('size'), wide: choice('wide') }), style: layer }),
    { maxLength: 2 },
  ),
  defaultVariants: fc.record({ size: choice('size') }, { requiredKeys: [] }),
});
const outer = fc.option(
  fc.record({
    base: layer,
    variants: fc.record({ size: fc.record({ l: layer.map((more) => ({ ...more, wide: true })) }) }),
  }),
  { freq: 2 },
);
const cases = fc.sample(
  fc.record({
    options,
    outer,
    props: fc.oneof(fc.constant({}), layer),
    dir: fc.constantFrom('ltr', 'rtl'),
    size: byBreakpoint(choice('size')),
    wide: fc.oneof(choice('wide'), byBreakpoint(choice('wide'))),
  }),
  { seed: Number(import.meta.env.VITE_SEED ?? 24), numRuns: 500 },
);

function valueAt(value, breakpoint) {
  if (typeof value !== 'object') return value;
  const reached = breakpoints.slice(0, breakpoints.indexOf(breakpoint) + 1);
  return reached.map((name) => value[name]).findLast((one) => one !== undefined);
}

const families = {
  padding: ['paddingTop', 'paddingRight', 'paddingBottom', 'paddingLeft'],
  fontSize: ['fontSize'],
  display: ['display'],
};

test('generated variants', async () => {
  const rows = cases.map((one, index) => {
    // A warning is given once for each name.
    const Inner = styled(createComponent({ name: `Case${index}`, as: 'p' }), one.options);
    const Styled = one.outer ? styled(Inner, one.outer) : Inner;
    const { size, wide, props, dir } = one;
    return (
      <div key={index} dir={dir} style={{ containerType: 'inline-size' }}>
        <Styled size={size} wide={wide} {...props} />
        {breakpoints.map((name) => (
          <Styled key={name} size={valueAt(size, name)} wide={valueAt(wide, name)} {...props} />
        ))}
      </div>
    );
  });
  const { container } = render(rows);
  const warnings = takeConsole();
  expect(warnings.filter((text) => !/^Sheer: A variant of Case\d+ cannot change/.test(text))).toEqual([]);

  let compared = 0;
  for (const [at, breakpoint] of breakpoints.entries()) {
    await setWidth(breakpoint);
    for (const [index, { children }] of [...container.children].entries()) {
      for (const [family, properties] of Object.entries(families)) {
        if (warnings.some((text) => text.includes(`Case${index} cannot change ${family}`))) continue;
        const [given, plain] = [children[0], children[at + 1]].map((node) => properties.map((name) => css(node, name)));
        if (given.join() !== plain.join())
          expect(given, `${family} at ${breakpoint}: ${JSON.stringify(cases[index])}`).toEqual(plain);
        compared++;
      }
    }
  }
  expect(compared / (cases.length * breakpoints.length * 3)).toBeGreaterThan(0.6);
});

test('only what changes is written again', () => {
  const Chip = styled('span', {
    base: { color: 'accent', paddingInline: 'small' },
    variants: { size: { small: { fontSize: 'small', paddingInline: 'xsmall' }, large: { fontSize: 'large' } } },
  });
  expect([...render(<Chip size={{ base: 'small', tablet: 'large' }} />).element.classList].toSorted()).toEqual(
    ['Box', 'color-accent', 'fontSize-small', 'paddingInline-xsmall', 't_fontSize-large', 't_paddingInline-small'].map(
      (name) => `sh-${name}`,
    ),
  );
});

test('a prop of the base that stands for a style prop takes part', async () => {
  const List = styled(Stack, { variants: { roomy: { true: { spacing: 'large' }, false: { spacing: 'small' } } } });
  const Lead = styled(Text, { variants: { size: { hero: { fontSize: '[50px]' } } } });
  const { element } = render(
    <List roomy={{ base: false, tablet: true }}>
      <Lead size={{ base: 'medium', tablet: 'hero' }} />
    </List>,
  );
  const seen = () => [css(element, 'rowGap'), css(element.firstChild, 'fontSize')];
  expect(seen()).toEqual(['24px', '50px']);
  await setWidth('base');
  expect(seen()).toEqual(['8px', '16px']);
});

test.each([
  ['a prop with nothing to go back to', Card, { padding: 'large' }, {}, 'Give padding one in `base`'],
  [
    'a state',
    Card,
    { color: { hover: 'accent' } },
    { color: { hover: 'text' } },
    'change color at "tablet", since it also depends on "hover"',
  ],
  ["the base's variant", Button, { tone: 'critical' }, {}, 'change tone at "tablet", since it is no plain style prop'],
  ['a tag', Card, {}, { as: 'a' }, 'change as at'],
  ['a class', Card, { className: 'a' }, { className: 'b' }, 'change className at'],
  ['a spacing array', Stack, { spacing: ['small'] }, { spacing: ['large'] }, 'change spacing at'],
  ['a prop with no breakpoints in this stylesheet', Card, {}, { scale: 1.05 }, 'no scale condition "tablet"'],
])('%s gives a warning that names it', (_, Base, narrow, wide, message) => {
  const Styled = styled(Base, { variants: { look: { narrow, wide } } });
  render(
    <Styled look={{ base: 'narrow', tablet: 'wide' }}>
      <b>Text</b>
    </Styled>,
  );
  expect(takeConsole()).toEqual([expect.stringContaining(message)]);
});
