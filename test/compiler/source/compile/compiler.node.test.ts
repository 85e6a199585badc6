// What is compiled and what is left. That the result behaves alike is the differential test's job.
import { SourceMap } from 'node:module';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { transformWithOxc } from 'vite';
import { expect, test, vi } from 'vitest';
import { compile, run } from './harness.js';

vi.hoisted(() => void (process.env.NODE_ENV = 'production'));

const app = (
  jsx,
  before = '',
) => `import { Badge, Box, Button, Card, Field, Input, Stack, Text, VisuallyHidden } from 'sheer-ui';
import { Link } from 'router';${before}
export function App(p) { return ${jsx}; }`;

test.each([
  '<Box as={p.on ? "ul" : "ol"} padding={{ base: "small", tablet: "[3px]" }} />',
  '<Card asChild><Stack asChild><form action={p.action} /></Stack></Card>',
  '<Card render={<Text />}>{p.children}</Card>',
  '<Stack spacing={["small", "large"]}><Text>a</Text>{p.on && <Text>b</Text>}{p.on ? <Box /> : <Text />}</Stack>',
  '<Stack spacing={["small", "large"]}><Text>a</Text><Link /></Stack>',
  '<Badge tone={tones[p.state]} color={p.on && "accent"} {...look} />',
  '<Button disabled={p.disabled} onClick={p.onClick} icon={<svg />}>Save</Button>',
  '<Button asChild><Link to={p.to}>Go</Link></Button>',
  '<Text as={Link} to={p.to}>Go</Text>',
  '<VisuallyHidden><h2>Title</h2></VisuallyHidden>',
  'p.items.map((item) => <Text key={item.id}>{item.name}</Text>)',
  'p.on ? <Box padding="small" /> : <Box padding="large" />',
  '<Frame><Text>a</Text></Frame>',
  '<Memo><Text>a</Text></Memo>',
  '<Forward><Text>a</Text></Forward>',
  '<Unpacked><Text>a</Text></Unpacked>',
  '<Dialog><Text>a</Text></Dialog>',
  `<Stack spacing={["small"]}>${'<Badge tone={tones[p.state]} color={tones[p.ink]}>a</Badge>'.repeat(12)}</Stack>`,
  '<Box><Text title={p.t("a")}>{p.t("b")}</Text></Box>',
  '<Box color={tones[p.pick()]} borderColor={tones[p.pick()]} />',
])('compiles all of %s', (jsx) => {
  const before = `const tones = { a: 'accent', b: 'critical' }; const look = { margin: 'small' };
    import React, { memo } from 'react'; import { Dialog } from 'sheer-ui/dialog';
    function Frame({ children }) { return <main>{children}</main>; }
    const Memo = memo(Frame);
    const Forward = React.forwardRef((props, ref) => <main ref={ref} id={props.id}>{props.children}</main>);
    function Unpacked(props) { const { children, ...rest } = props; return <main title={rest.title}>{children}</main>; }`;
  const { left, code } = compile(app(jsx, before));
  expect(left).toEqual([]);
  expect(code).not.toMatch(/<(Badge|Box|Button|Card|Stack|Text|VisuallyHidden)/);
});

test.each([
  ['<Box padding={p.size} />', 'its "padding" is not known at build time'],
  ['<Box padding={list[0]} />', 'its "padding" is not known at build time'],
  ['<Box {...p} />', 'it has spread props'],
  ['<Box as={p.as} />', 'its "as" is not known at build time'],
  ['<Box as={p.on ? "ul" : "ol"}><li /></Box>', 'its tag depends on a prop'],
  ['<Box>{(props) => <a {...props} />}</Box>', 'its child may be a render function'],
  ['<Box>{p.on ? p.child : "none"}</Box>', 'its child may be a render function'],
  ['<Box>{p.t("a")}</Box>', 'its child may be a render function'],
  ['<Box color={p.on ? "accent" : "text"} title={p.t()} />', expect.stringContaining('would run out of order')],
  ['<Box color={(p.t(), "accent")} />', expect.stringContaining('would run out of order')],
  ['<Button>{p.children}</Button>', 'its styles depend on whether its children are text'],
  ['<Button loading>Save</Button>', 'it makes or merges a handler, a ref or a style as it renders'],
  ['<Stack spacing={["small"]}>{p.children}</Stack>', expect.stringContaining('children that cannot be counted')],
  ['<Link><Box /></Link>', 'it is inside a component that may read or clone its children'],
  ['<Link icon={<Box />} />', 'it is passed as a prop'],
  ['p.wrap(<Box />)', expect.stringContaining('other code may read it')],
  ['p.children ?? <Box />', expect.stringContaining('alternates with an element that is not known')],
  ['p.on ? <Box /> : <Card />', expect.stringContaining('alternates with another element')],
  ['p.on ? <Box /> : <div />', expect.stringContaining('alternates with another element')],
])('leaves %s', (jsx, reason) => {
  const { left } = compile(app(jsx, `const list = ['small']; list.unshift(globalThis.size);`));
  expect(left).toEqual([{ line: 3, column: expect.any(Number), component: expect.any(String), reason }]);
});

test('a use beside one that is left, of the same component, is left too', () => {
  expect(compile(app('p.on ? <Box padding="small" /> : <Box {...p} />')).compiled).toBe(0);
});

test.each([
  ['<App />', 1],
  ['createElement(App)', 1],
  ['const Memo = memo(App); <Memo />', 1],
  ['<all.App />', 1],
  [`lazy(() => import('./app.tsx').then((module) => ({ default: module.App })))`, 1],
  ['App({})', 0],
  ['const Alias = App; Alias()', 0],
  ['<Wizard steps={[App]} />', 0],
  ['export const steps = { App }', 0],
  ['Object.values(all)', 0],
  ['memo(App).type()', 0],
  ['forwardRef(App).render()', 0],
  ['other.memo(App)', 0],
  ['createElement(Wizard, null, App)', 0],
  [`import('./app.tsx').then((module) => module.App())`, 0],
])('after %s in another file, %i uses of a component compile', (use, count) => {
  const imports = `import { createElement, forwardRef, lazy, memo } from 'react'; import * as other from 'other';
    import { App } from './app.tsx'; import * as all from './app.tsx';`;
  expect(compile(app('<Box />'), { './other.tsx': imports + use }).compiled).toBe(count);
});

test.each([
  'memo(({ children }) => <main>{children}</main>, (old) => old.children.type)',
  'other.memo(({ children }) => <main>{children}</main>)',
  '(props) => <main title={props.children.type}>{props.children}</main>',
  '(props) => <main title={other.describe(props)}>{props.children}</main>',
  '(props) => <main title={props[props.name]}>{props.children}</main>',
  '({ id, ...rest }) => <other.Frame {...rest} />',
  'function Inner({ children }) { return <main title={arguments[0].children.type}>{children}</main>; }',
])('a use stays inside %s', (frame) => {
  const before = `import { memo } from 'react'; import * as other from 'other'; const Frame = ${frame};`;
  expect(compile(app('<Frame><Box /></Frame>', before)).compiled).toBe(0);
});

test('choices add up: each further pick adds about as much code, and every combination is right', async () => {
  const props = ['padding', 'paddingTop', 'marginTop', 'gap', 'top', 'color', 'background', 'borderColor', 'width'];
  const lists = `const spaces = ['none', 'small', 'large', '[3px]']; const inks = ['text', 'accent', 'critical', '[red]'];`;
  const pick = (name, index) => `${name}={${/olor|ground/.test(name) ? 'inks' : 'spaces'}[p.at[${index}]]}`;
  const text = (count) => app(`<Card asChild><Box ${props.slice(0, count).map(pick).join(' ')} /></Card>`, lists);
  const growth = (count) => compile(text(count)).code.length - text(0).length;
  expect(compile(text(9)).left).toEqual([]);
  expect(growth(9)).toBeLessThan(4 * growth(3));

  const apps = await Promise.all([text(9), compile(text(9)).code].map((source) => run(source, { router: {} })));
  for (let seed = 1; seed < 2_000_000; seed += 4999) {
    const at = props.map((_, index) => Math.floor(seed / 5 ** index) % 5);
    const [written, compiled] = apps.map((App) => renderToString(createElement(App, { at })));
    expect(compiled).toBe(written);
  }
});

test('with onlyInLists, a use compiles in a list, in its items and in their parts', () => {
  const before = `const Editor = () => <Card />; const Part = () => <Badge><Editor /></Badge>;
    const Item = () => <Text><Part /></Text>;`;
  const text = app('<Box>{p.items.map((id) => <Stack key={id}><Item /></Stack>)}</Box>', before);
  const { left, compiled } = compile(text, {}, { onlyInLists: true });
  expect([compiled, left.map(({ component }) => component)]).toEqual([3, ['Card', 'Box']]);
});

test('an import that only compiled tags used still has its side effects', async () => {
  const text = `import { Panel, size } from './ui.ts'; export const App = () => <Panel padding={size} />;`;
  const { code } = compile(text, {
    './ui.ts': `export { Card as Panel } from 'sheer-ui'; export const size = 'large';`,
  });
  expect((await transformWithOxc(code, 'app.tsx', { tsconfig: false })).code).toContain('import "./ui.ts"');
});

test('a component is known under any name, and a name that shadows it is not', () => {
  const text = `import * as ui from 'sheer-ui'; import { Panel, size } from './ui.ts';
    export function App({ Box }) { return <ui.Box><Panel padding={size} /><Box /></ui.Box>; }`;
  const { code, compiled } = compile(text, {
    './ui.ts': `export { Card as Panel } from 'sheer-ui'; export const size = 'large';`,
  });
  expect([compiled, code.includes('<Box />'), code.includes('sh-Card sh-padding-large')]).toEqual([2, true, true]);
});

test("users' strings stay strings", async () => {
  const strings = ['"`${p.boom()}`\\', '</div>{p.boom()}', '\x000\0 \x01', '" + "', '$& $1', '\u2028*/'];
  const uses = strings.map((text) => {
    const value = JSON.stringify(text);
    return `<Box title={${value}} className={${value}} fontFamily={${JSON.stringify(`[${text}]`)}} style={{ ${value}: 1 }} />`;
  });
  const text = app(`<>${uses.join('')}{"sheer$0"}</>`);
  const { code, left } = compile(text);
  const html = async (source) => renderToString(createElement(await run(source, { router: {} })));
  expect([left, await html(code)]).toEqual([[], await html(text)]);
  expect(compile(app('<Box as="div/><b" />')).compiled).toBe(0);
});

test('the source map leads each expression back to its place', () => {
  const text = app(
    `(
    <Box key={p.first} padding="small"
      title={p.second}>
      <Text>{p.third}</Text>
    </Box>)`,
    '\nconst later = 1;',
  );
  const { code, map } = compile(text).rewritten;
  const lookUp = new SourceMap(JSON.parse(map.toString()));
  const placeOf = (source, word) => {
    const lines = source.slice(0, source.indexOf(word)).split('\n');
    return [lines.length - 1, lines.at(-1).length];
  };
  for (const word of ['later', 'first', 'second', 'third']) {
    const { originalLine, originalColumn } = lookUp.findEntry(...placeOf(code, word));
    expect([originalLine, originalColumn]).toEqual(placeOf(text, word));
  }
});
