// What is compiled and what is left. That the result behaves alike is the differential test's job.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as sheer from 'sheer-ui';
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
])('compiles all of %s', (jsx) => {
  const before = `const tones = { a: 'accent', b: 'critical' }; const look = { margin: 'small' };
    function Frame({ children }) { return <main>{children}</main>; }`;
  const { left, code } = compile(app(jsx, before));
  expect(left).toEqual([]);
  expect(code).not.toMatch(/<(Badge|Box|Button|Card|Stack|Text|VisuallyHidden)/);
});

test.each([
  ['<Box padding={p.size} />', 'its "padding" is not one of a few known values'],
  ['<Box padding={list[0]} />', 'its "padding" is not one of a few known values'],
  ['<Box {...p} />', 'it has a spread'],
  ['<Box as={p.as} />', 'its "as" is not a tag or a known component'],
  ['<Box>{(props) => <a {...props} />}</Box>', 'its child may be a function'],
  ['<Box>{p.on ? p.child : "none"}</Box>', 'its child may be a function'],
  ['<Button>{p.children}</Button>', 'its look depends on which children it gets'],
  ['<Button loading>Save</Button>', 'its props are put together as it renders'],
  ['<Stack spacing={["small"]}>{p.children}</Stack>', 'its spacing array has children that cannot be counted'],
  ['<Link><Box /></Link>', 'it is inside a component that may read or clone its children'],
  ['<Link icon={<Box />} />', 'it is in the value of a prop'],
  ['p.wrap(<Box />)', 'other code may get it before React does'],
  ['p.children ?? <Box />', 'it can take turns with an element that is not known'],
  ['p.on ? <Box /> : <Card />', expect.stringContaining('takes turns with another element')],
  ['p.on ? <Box /> : <div />', expect.stringContaining('takes turns with another element')],
])('leaves %s', (jsx, reason) => {
  const { left } = compile(app(jsx, `const list = ['small']; list.unshift(globalThis.size);`));
  expect(left).toEqual([{ line: 3, column: expect.any(Number), component: expect.any(String), reason }]);
});

test('a use beside one that is left, of the same component, is left too', () => {
  expect(compile(app('p.on ? <Box padding="small" /> : <Box {...p} />')).compiled).toBe(0);
});

test('a component that another file calls as a function is left', () => {
  const other = { './other.ts': `import { App } from './app.tsx'; App({});` };
  expect([compile(app('<Box />')).compiled, compile(app('<Box />'), other).compiled]).toEqual([1, 0]);
});

test('a component is known under any name, and a name that shadows it is not', () => {
  const text = `import * as ui from 'sheer-ui'; import { Panel, size } from './ui.ts';
    export function App({ Box }) { return <ui.Box><Panel padding={size} /><Box /></ui.Box>; }`;
  const { code, compiled } = compile(text, {
    './ui.ts': `export { Card as Panel } from 'sheer-ui'; export const size = 'large';`,
  });
  expect([compiled, code.includes('<Box />'), code.includes('sh-Card sh-padding-large')]).toEqual([2, true, true]);
});

const entry = { ...sheer };
const components = [
  ...readFileSync('src/index.ts', 'utf8').matchAll(/export \* from '\.\/components.*\/([\w-]+)\.js/g),
].map(([, file]) => file.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase()));

test('every component of the main entry but Field compiles', () => {
  expect(components.filter((name) => name in sheer).length).toBeGreaterThan(25);
  const isCompiled = (name) => compile(`import * as S from 'sheer-ui'; const App = () => <S.${name} />;`).compiled;
  expect(components.filter((name) => !isCompiled(name))).toEqual(['Field']);
});

test("a component's default for an attribute holds where the value turns out to be undefined", async () => {
  const forms = ['', 'as="ul"', 'as="div" label="a" mode="dark" name="a" orientation="vertical"', 'as="html"'];
  let checked = 0;
  for (const name of components.filter((one) => one !== 'Field')) {
    for (const form of forms) {
      const given = Object.fromEntries([...form.matchAll(/(\w+)="(\w+)"/g)].map(([, key, value]) => [key, value]));
      const defaults = Object.keys(entry[name](given).props).filter((key) => key !== 'className' && !(key in given));
      for (const key of defaults) {
        const text = `import * as S from 'sheer-ui'; export const App = (p) => <S.${name} ${form} ${key}={p.value} />;`;
        const App = await run(compile(text).code);
        const { type, props } = App({});
        expect(typeof type === 'string' && props[key], text).toBe(entry[name](given).props[key]);
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(20);
});

test("users' strings stay strings", async () => {
  const strings = ['"`${p.boom()}`\\', '</div>{p.boom()}', '\0Box <\0Box', '$& $1', '\u2028*/'];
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
