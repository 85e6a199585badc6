// Seeded programs that use Sheer in every way that might tell compiled code from what was written.

const preamble = `
import { Children, cloneElement, forwardRef, Fragment, isValidElement, memo, Suspense, useId, useRef } from 'react';
import * as S from 'sheer-ui';
import { Badge, Box, Box as Block, Button, Card, Columns, Column, Container, Disclosure, Divider, Field, Flex, Grid } from 'sheer-ui';
import { Heading, Inline, Input, Link, Spinner, Stack, Text, Theme, VisuallyHidden, Checkbox, styled } from 'sheer-ui';
import { Alert, Avatar, Kbd, Progress, Skeleton } from 'sheer-ui';
import { log, ref, wild } from 'test';
const sizes = ['small', 'medium', 'large'];
const tones = { a: 'accent', b: 'critical' };
const bar = { padding: 'large', position: 'absolute', width: 4 };
const growing = ['small'];
growing.push('xlarge');
function Leaf(props) { log('leaf ' + Object.keys(props).sort()); return <i id={useId()} className={props.className} />; }
function Frame({ children }) { return <section><Text>frame</Text>{children}</section>; }
function Either({ on, children }) { return on ? children : <Box>instead</Box>; }
function describe(node) {
  return Children.toArray(node).map((child) => isValidElement(child)
    ? (child.type.displayName ?? typeof child.type) + Object.keys(child.props) + describe(child.props.children) : '').join();
}
function Inspect({ children, extra }) { return <div title={describe([children, extra])}>{children}{extra}</div>; }
function Clone({ children }) { return Children.map(children, (child) => isValidElement(child) ? cloneElement(child, { padding: 'xlarge' }) : child); }
function Called() { return <Box padding="small">called</Box>; }
function helper(on) { return on ? <Box>helped</Box> : <div>helped</div>; }
const Memo = memo(({ children }) => <aside>{children}</aside>);
const Forward = forwardRef(function Forward(props, outer) { return <nav ref={outer}>{props.children}</nav>; });
const Compared = memo(({ children }) => <aside>{children}</aside>, (old) => (log(describe(old.children)), false));
function Peek(props) { return <nav title={describe(props.children)}>{props.children}</nav>; }
function Steps({ steps, at }) { return <ol>{steps[at % 2]()}</ol>; }
function apply(step) { return step(); }
const round = { borderRadius: 'full' };
const Chip = styled('div', {
  base: { ...round, padding: 'small', width: '[7px]', title: 'chip', role: 'note' },
  variants: {
    size: { small: { fontSize: 'small', paddingTop: 'none' }, large: { fontSize: 'large', gap: '[2px]' }, medium: {} },
    lifted: { true: { position: 'absolute' }, false: { as: 'p' } },
  },
  compoundVariants: [{ variants: { size: 'large', lifted: true }, style: { color: 'accent' } }],
  defaultVariants: { size: 'small' },
});
const Pill = styled(Chip, { base: { marginTop: 'large' }, variants: { size: { medium: { lifted: true } } } });
const List = styled(Stack, { base: { as: 'ul' }, variants: { roomy: { true: { spacing: ['large', 'small'] }, false: { gap: 'small' } } } });
const Action = styled(Button, { variants: { variant: { danger: { tone: 'critical' } }, disabled: { true: { color: 'text' } } } });
const More = styled(Disclosure, { base: { summary: 'More' } });
const Built = styled('div', { base: Object.fromEntries([['padding', 'large']]) });
const Away = styled(Leaf, { base: round });
function Shadow({ Box }) { return <Box margin="small">shadow</Box>; }
`;

/** Ways to use two functions, which may then take turns in one place. All but the first three call them. */
const usesOfSteps = [
  'p.a ? <One /> : <Two />',
  '<><One /><Two /></>',
  'p.a ? <MemoOne /> : <Two />',
  '<Steps steps={[One, Two]} at={p.n} />',
  '(p.a ? One : Two)()',
  'apply(p.a ? One : Two)',
  '({ a: One, b: Two }[p.text] ?? Two)()',
  '[One, Two].slice(p.n % 2)[0].call()',
  'p.a ? MemoOne.type() : <Two />',
  'describe([One, Two].map(apply))',
  '<Box>{p.a ? One : Two}</Box>',
];

/** `isPure` leaves out the expressions that show when they are evaluated. */
export function program(seed, isPure = seed % 3 === 0) {
  let state = seed * 7919 + 13;
  const below = (count) => ((state = (state * 48271) % 2147483647) >> 4) % count;
  const pick = (...options) => options[below(options.length)];
  const make = (...makers) => pick(...makers)();
  const some = (most, maker) => Array.from({ length: below(most + 1) }, maker);
  let marks = 0;
  const noted = (expression) => (below(3) || isPure ? expression : `(log(${marks++}), ${expression})`);
  const flag = () => noted(pick('p.a', 'p.b', 'p.n', '!p.a', 'p.n > 1'));
  const space = () =>
    noted(
      pick(`'small'`, `'[3px]'`, `'[1px 2px]'`, 'sizes[p.n]', `${flag()} ? 'large' : undefined`, `p.a && 'medium'`),
    );

  const anyProps = {
    padding: () => pick('"small"', `{${space()}}`, `{{ base: ${space()}, tablet: 'large' }}`, '{growing[p.n]}'),
    paddingTop: () => `{${space()}}`,
    marginTop: () => `{${space()}}`,
    gap: () => `{${space()}}`,
    borderColor: () => '{tones[p.text]}',
    color: () => pick('{tones[p.text]}', '"textMuted"', `{{ hover: 'accent' }}`, '"[inherit]"'),
    position: () => pick('"absolute"', `{${flag()} ? 'fixed' : 'relative'}`, `{{ tablet: 'absolute' }}`),
    width: () => pick('"full"', '{12}', '"12"'),
    className: () => pick('"mine"', '"sh-padding-large"', `{${flag()} ? 'on' : ''}`, '{p.text}'),
    style: () => pick('{{ top: 1 }}', `{{ top: ${noted('p.n')} }}`, `{{ display: p.a ? 'none' : 'block' }}`),
    title: () => pick(`{${noted('p.text')}}`, `'a"b\\'`, '"a &amp; b"', '{"</p>${\\u2028"}'),
    hidden: () => `{${noted('wild(p.n)')}}`,
    role: () => pick('"note"', '{wild(p.n + 1)}'),
    type: () => pick('"hidden"', `{${noted('wild(p.n + 3)')}}`),
    'aria-label': () => `{${noted('wild(p.n + 2)')}}`,
    'aria-describedby': () => pick('"x"', '"y"', '{p.text}'),
    ref: () => (isPure ? '{own}' : `{ref(${marks++})}`),
    onClick: () => `{() => log('click ${marks++}' + !own.current)}`,
  };
  const spacing = () =>
    pick(
      'spacing="small"',
      `spacing={['small', 'large']}`,
      `spacing={[${space()}, 'none', 'xlarge']}`,
      'spacing={sizes}',
    );
  const chipProps = () =>
    pick(
      '',
      'size={sizes[p.n]}',
      `lifted={!${flag()}}`,
      `size={{ base: sizes[p.n], tablet: 'large' }} lifted={p.a ? true : undefined}`,
    );
  const ownProps = {
    Box: () => '',
    Block: () => '',
    'S.Card': () => 'variant="raised"',
    Card: () => '',
    Stack: () => `${spacing()} ${pick('', '', 'dividers', 'direction="row"')}`,
    Columns: spacing,
    Column: () => 'span="1/2"',
    Container: () => '',
    Inline: () => pick('spacing="small"', '', '', 'omitForSingleChild'),
    Flex: () => `wrap={!${flag()}}`,
    Grid: () => 'columns={3}',
    Text: () => pick('', 'truncate', 'size={sizes[p.n]}'),
    Heading: () => pick('', `level={${flag()} ? 1 : 3}`),
    Badge: () => 'tone={tones[p.text]}',
    Link: () => 'href={p.text}',
    Button: () => pick('', 'icon={<Leaf />}', 'disabled={wild(p.n)}', 'loading={!p.a}', 'disabled={!p.b}'),
    Disclosure: () => pick('summary="More"', 'summary={<b>{p.text}</b>}'),
    Theme: () => `mode={${flag()} ? 'dark' : undefined} data-sheer-mode={wild(p.n)}`,
    Spinner: () => pick('', 'label="Wait"'),
    Alert: () => pick('', 'title="Note"', 'title={<b>{p.text}</b>}', 'icon={<Leaf />}', 'tone="critical"'),
    Avatar: () => pick('', 'name="Ada King"', `name={${flag()} ? 'Ada' : undefined} src="/a.png"`),
    Kbd: () => '',
    Progress: () => pick('', 'value={wild(p.n)} max={100}'),
    Skeleton: () => pick('', `loading={!${flag()}}`, 'loading={false}'),
    VisuallyHidden: () => '',
    Field: () => 'label="Name"',
    Chip: chipProps,
    Pill: chipProps,
    List: () => pick('', 'roomy', `roomy={!${flag()}}`, 'roomy spacing="none"'),
    Action: () => pick('', `variant={${flag()} ? 'danger' : 'ghost'}`, 'disabled={!p.b}', 'icon={<Leaf />}'),
    More: () => '',
    Built: () => '',
    Away: () => '',
  };
  // Half of the programs draw on few components, so that the same ones often take turns in a place.
  const few = seed % 4 === 1 ? ['Box', 'Block', 'Card', 'Stack', 'Text'] : ['Box', 'Chip', 'Pill', 'List', 'Stack'];
  const names = seed % 2 ? few : ['Stack', 'Stack', ...Object.keys(ownProps)];
  const key = () => `key={${noted(pick('p.n', `'k'`, 'p.text'))}}`;

  function props() {
    const chosen = new Set(some(pick(2, 2, 4), () => pick(...Object.keys(anyProps))));
    const rare = below(9)
      ? ''
      : make(
          key,
          key,
          () => '{...p.rest}',
          () => '{...bar}',
        );
    return `${rare} ${[...chosen].map((name) => `${String(name)}=${anyProps[name]()}`).join(' ')}`;
  }

  function ours(depth) {
    const name = pick(...names);
    const start = `${name} ${ownProps[name]()} ${props()}`;
    const other = pick('ul', 'ul', 'Leaf', 'Frame', 'Inspect');
    const target = () => (below(2) ? ours(depth - 1) : `<${other} ${props()}>${children(depth)}</${other}>`);
    const form = depth > 0 ? below(9) : 9;
    if (form === 0) return `<${start} asChild>${target()}</${name}>`;
    if (form === 1)
      return `<${start} render={${pick('<Stack spacing={["small", "none"]} />', '<a href="/" />', '<Card />', '<Leaf />')}}>${children(depth)}</${name}>`;
    const as = below(4)
      ? ''
      : pick('as="ul"', 'as="div"', `as={${flag()} ? 'div' : 'p'}`, 'as="svg"', 'as={Frame}', 'as={Leaf}');
    return `<${start} ${as}>${children(depth)}</${name}>`;
  }

  function element(depth) {
    if (below(3)) return ours(depth);
    const wrap =
      (name, given = '') =>
      () =>
        `<${name} ${given}>${children(depth)}</${name}>`;
    return make(
      wrap('div', props()),
      wrap('div'),
      wrap('p'),
      wrap(''),
      wrap('Fragment'),
      wrap('Suspense'),
      wrap('Frame'),
      wrap('Either', 'on={p.b}'),
      wrap('Clone'),
      wrap(pick('Memo', 'Forward', 'Compared', 'Peek')),
      () => wrap('Inspect', `extra={${ours(0)}}`)(),
      () => pick('<Leaf />', '<Shadow Box={Card} />', '<svg />', '<style />'),
      () => `<${pick('Input', 'Divider', 'Checkbox')} ${props()} />`,
    );
  }

  function expression(depth) {
    return make(
      () => `${flag()} && ${element(depth)}`,
      () => `${flag()} ? ${element(depth)} : ${element(depth)}`,
      () => `${flag()} ? ${element(depth)} : ${depth > 0 ? `(${expression(depth - 1)})` : 'null'}`,
      () => {
        const [odd, even] = [pick('Box', 'Card', 'div'), pick('Box', 'Text')];
        return `p.list.map((item) => item % 2 ? <${odd} key={item >> 1}>odd</${odd}> : <${even} key={item >> 1}>${children(depth)}</${even}>)`;
      },
      () => noted(pick('p.text', 'p.call', 'p.node', 'helper(p.a)', 'describe(Called())', '`${p.n}`')),
      () => pick(...usesOfSteps),
    );
  }

  function children(depth) {
    const text = () => pick('words', ' a &lt; b ', '\n  two\n  lines\n', '{/* note */}', `{${noted('p.text')}}`);
    if (depth <= 0) return pick('', text(), text(), `{${pick('p.call', 'p.node', '(given) => <div {...given} />')}}`);
    const child = () =>
      make(
        text,
        () => element(depth - 1),
        () => element(depth - 1),
        () => `{${expression(depth - 1)}}`,
      );
    return [child(), ...some(2, child)].join(pick('', '\n'));
  }

  const body = make(
    () => `return ${element(3)};`,
    () => `return ${ours(2)};`,
    () => `return <div>${Array.from({ length: 8 }, () => ours(1)).join('')}</div>;`,
    () => `return <div>${Array.from({ length: 6 }, () => `{${expression(below(2))}}`).join('')}</div>;`,
    () =>
      `return <Stack spacing={['small', 'large', 'none']}>${[0, 1, 2].map(() => pick(element(0), `{${expression(0)}}`)).join('')}</Stack>;`,
    () => `if (p.a) return ${element(2)}; return ${element(2)};`,
    () => `const held = ${element(1)}; return <main>{held}{${expression(2)}}</main>;`,
    () => `let held; if (p.a) held = ${element(1)}; else if (p.b) held = ${element(1)}; return <Card>{held}</Card>;`,
    () => `return <main>{${pick(...usesOfSteps)}}</main>;`,
  );
  const step = () => pick('Box', 'Card', 'Text', 'div');
  const [one, two] = [step(), step()];
  const steps = `function One() { return <${one}><input /></${one}>; }
    const Two = () => <${two}><input /></${two}>;
    const MemoOne = memo(One);`;
  return `${preamble}${steps}\nexport function App(p) { const own = useRef(null); ${body} }`;
}
