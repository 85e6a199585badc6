// What the plugin keeps and compiles for `styled`.
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { lostIn, stylesheetFor } from '../stylesheet/build-app.js';
import { compile, run } from './compile/harness.js';
import { listed, styledIn } from './styled.js';

vi.hoisted(() => void (process.env.NODE_ENV = 'production'));

const imports = `import { Box, Button, Disclosure, Stack, Text, styled } from 'sheer-ui';`;
const chip = `export const Chip = styled('span', {
  base: { padding: 'small', color: 'text' },
  variants: {
    status: { paid: { background: 'positive' }, late: { background: 'critical' } },
    size: { small: { fontSize: 'xsmall' }, large: { fontSize: 'medium', paddingTop: 'large' } },
    muted: { true: { color: 'textMuted' } },
  },
  defaultVariants: { size: 'small' },
});`;
const ofChip =
  'padding-small color-text background-positive background-critical fontSize-xsmall fontSize-medium paddingTop-large color-textMuted';
const sizeAt = (prefix) =>
  `${prefix}_padding-small ${prefix}_fontSize-xsmall ${prefix}_fontSize-medium ${prefix}_paddingTop-large ${prefix}_paddingTop-small`;

const filesOf = (code) => ({
  'src/chip.ts': `${imports}${chip}`,
  'src/app.tsx': `${imports} import { Chip } from './chip';\n${code}`,
});

describe('the stylesheet', () => {
  test.each([
    ['<Chip status={u} size={u} muted={u} />; <Text />', ''],
    ['<Chip size={{ base: "small", tablet: "large" }} />', sizeAt('t')],
    ['<Chip muted={{ base: true, wide: false }} />', 'w_color-text w_color-textMuted'],
    [
      'const sizes = { desktop: "large" }; const Row = ({ chipSize }) => <Chip size={chipSize} />; <Row chipSize={sizes} />',
      sizeAt('d'),
    ],
    ['<Chip size={u} />; use({ tablet: "other" }); <Box display={{ wide: "none" }} />', 'w_display-none'],
  ])('has the rules of the options, and for %s those of "%s"', async (code, more) => {
    expect(await styledIn(filesOf(code), undefined, { prune: 'tight' })).toEqual(listed(`${ofChip} ${more}`));
  });

  test('without tight, an unknown value may have any packaged breakpoint', async () => {
    expect(await styledIn(filesOf('<Chip size={u} />; <Text />'))).toEqual(
      listed([ofChip, ...['t', 'd', 'w'].map(sizeAt)].join(' ')),
    );
  });

  test("a base's own prop asks only for that base's rules", async () => {
    const code = `${imports} const Action = styled(Button, { base: { size: 'large' } }); <Action size="small" />; <Text />`;
    expect(await styledIn({ 'app.tsx': code })).toEqual(
      listed('Button_iconOnly-true Button_size-large Button_size-small'),
    );
  });

  const wider = '{{ base: "a", smallTablet: "b", desktop: "a" }}';
  test.each([
    [
      `styled(Stack, { base: { gap: 'none' }, variants: { look: { a: { spacing: 'small' }, b: { spacing: '[3px]' } } } })`,
    ],
    [
      `styled(Text, { base: { size: 'small' }, variants: { look: { a: {}, b: { fontSize: { base: 'large', wide: 'xlarge' } } } } })`,
    ],
    [
      `styled(Chip, { base: { paddingLeft: 'none' }, variants: { look: { a: {}, b: { size: 'large', muted: true } } } })`,
    ],
    [
      `styled(Chip, { variants: { look: { a: {}, b: {} } }, compoundVariants: [{ variants: { look: 'b' }, style: { padding: 'none' } }] })`,
    ],
    [
      `styled('p', { variants: { look: Object.fromEntries([['a', 'small'], ['b', 'large']].map(([key, margin]) => [key, { margin }])) } })`,
    ],
    [`styled((props) => <p {...props} />, { variants: { look: { a: { margin: 'small' }, b: { margin: 'large' } } } })`],
  ])('has a rule for each class of %s', async (definition) => {
    const code = `${imports}${chip} const Subject = ${definition}; export const App = () => <Subject look=${wider} />;`;
    const html = renderToString(createElement(await run(code)));
    expect(html).toContain('sh-smallTablet_');
    expect(lostIn(html, await stylesheetFor({ 'app.tsx': code }, undefined, { prune: 'tight' }))).toEqual([]);
  });

  test('follows a library that was compiled to CommonJS', async () => {
    const library = `const sheer = require('sheer-ui');
      exports.Pad = (0, sheer.styled)('p', { variants: { roomy: { true: { margin: 'large' } } } });`;
    const files = {
      'pad.cjs': library,
      'app.tsx': `import { Pad } from './pad.cjs'; <Pad roomy={{ tablet: true }} />`,
    };
    expect(await styledIn(files, undefined, { prune: 'tight' })).toEqual(listed('margin-large t_margin-large'));
  });
});

describe('the compiler', () => {
  const compiled = (jsx, before = '') =>
    compile(
      `${imports} import { Chip } from './chip.ts'; import { memo } from 'react'; import { Link } from 'router';
      ${before} export function App(p) { return ${jsx}; }`,
      { './chip.ts': `${imports}${chip}` },
    );

  test.each([
    ['<Chip status={p.on ? "paid" : "late"} size={{ base: "small", tablet: "large" }} title={p.title}>Due</Chip>'],
    ['<Chip asChild><a href={p.href}>Due</a></Chip>'],
    ['<Stack spacing={["small", "large"]}><Chip>a</Chip><Chip muted={!p.on}>b</Chip></Stack>'],
    [
      '<Pill>a</Pill>',
      `const Pill = Object.assign(styled(Chip, { base: { size: 'large' } }), { displayName: 'Pill' });`,
    ],
    [
      '<Action variant="danger">Go</Action>',
      `const Action = styled(Button, { variants: { variant: { danger: { tone: 'critical' } } } });`,
    ],
    ['<List><Text>a</Text><Text>b</Text></List>', `const List = styled(Stack, { base: { spacing: ['small'] } });`],
  ])('compiles all of %s', (jsx, before) => {
    const { left, code } = compiled(jsx, before);
    expect(left).toEqual([]);
    expect(code.slice(code.indexOf('function App'))).not.toMatch(/<[A-Z]/);
  });

  test.each([
    ['<Chip size={p.size} />', '', 'its "size" is not known'],
    ['<Odd />', `const Odd = styled('p', { base: window.look });`, 'its options are not known'],
    [
      '<Odd />',
      `const look = { margin: 'small' }; look.margin = 'large'; const Odd = styled('p', { base: look });`,
      'its options are not known',
    ],
    ['<Odd />', `const Odd = styled(Link);`, 'based on a widget or a non-Sheer component'],
    [
      '<Odd />',
      `const Odd = styled(Stack, { base: { omitForSingleChild: true } });`,
      'its options have "omitForSingleChild"',
    ],
    ['p.on ? <Chip /> : <Odd />', `const Odd = styled('span');`, 'alternates with another element'],
  ])('leaves %s after %s', (jsx, before, reason) => {
    expect(compiled(jsx, before).left).toMatchObject([{ reason: expect.stringContaining(reason) }]);
  });

  test('a memo of one is another component, and no use of it', () => {
    expect(compiled('<Odd />', 'const Odd = memo(Chip);').uses).toEqual([]);
  });

  test('a component that a function makes is left, since React takes each for a new one', () => {
    const { uses } = compile(`${imports} export function App() { const Odd = styled('p'); return <Odd />; }`);
    expect(uses).toMatchObject([{ component: 'Odd', reason: 'its styled component is created inside a function' }]);
  });

  test('a definition is marked, so that a bundler drops it with its last use', () => {
    expect(compile(`${imports}${chip}`).code).toContain("Chip = /* @__PURE__ */ styled('span'");
  });
});
