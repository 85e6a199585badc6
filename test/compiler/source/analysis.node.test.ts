import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { Analysis } from '../../../src/compiler/source/analysis/analysis.js';

function analyse(code, others = {}) {
  const files = { 'app.tsx': code, ...others };
  const analysis = new Analysis((specifier) => Object.keys(files).find((file) => posix.normalize(specifier) === file));
  for (const [file, text] of Object.entries(files)) analysis.set(file, text);
  const probe = analysis
    .module('app.tsx')
    .nodes.find((node) => node.type === 'JSXAttribute' && node.name.name === 'is');
  return { analysis, probe };
}

function show(value) {
  if (value.kind === 'literal') return String(value.value);
  if (value.kind === 'text') return value.parts.join('…');
  if (value.kind === 'import') return `${value.source}:${value.path.join('.')}`;
  return value.kind === 'unknown' ? `?${value.prop?.name ?? ''}` : `(${value.kind})`;
}

/** The values of the attribute `is`. */
function valuesOf(code, others) {
  const { analysis, probe } = analyse(code, others);
  return analysis
    .evaluate(probe)
    .map(show)
    .toSorted((a, b) => (a < b ? -1 : 1))
    .join(' ');
}

test.each([
  ['<a is="x" />', 'x'],
  ['<a is />', 'true'],
  ['<a is="[a &amp; b]" />', '[a … b]'],
  ['<a is={u ? "x" : (v ? 1 : null) as T} />', '1 null x'],
  ['<a is={u > 1 && "x"} />', 'false x'],
  ['<a is={u ?? "x"} />', '? x'],
  ['const n = 35; <a is={String(n + 2)} />', '37'],
  ['<a is={`gray.${u}${v}0`} />', 'gray.…0'],
  ['<a is={"[" + u + "px]"} />', '[…px]'],
  ['<a is={u * 2} />', '(number)'],
  ['const s = "late"; <a is={`is${s[0].toUpperCase()}${s.slice(1)}`} />', 'isLate'],
  ['const l = ["x", "y"] as const; <a is={l[u]} />', 'undefined x y'],
  ['const l = ["x", "y"], m = [...l, "z"]; <a is={m[2]} />', 'z'],
  ['const m = { a: { b: "x" }, c: { b: "y" } }; <a is={m[u]?.b} />', 'undefined x y'],
  ['const m = { a: "x", ...(u ? { a: "y" } : null) }; <a is={m.a} />', 'x y'],
  ['const m = { a: "x", ...u }; <a is={m.a} />', '? x'],
  ['const m = { a: "x", [u]: "y" }; <a is={m.a} />', 'x y'],
  ['const { a: [b = "y"] } = { a: [u ? "x" : undefined] }; <a is={b} />', 'x y'],
  ['enum E { A = "x", B = "y" } <a is={E.B} />', 'y'],
  ['let s = "x"; function f() { s = "y"; } <a is={s} />', 'x y'],
  ['let s = "x"; [s] = u; <a is={s} />', '? x'],
  ['let s = "x"; s = s + "y"; <a is={s} />', 'x …y'],
  ['["x", "y"].filter(Boolean).map((s) => <a is={s} />)', 'x y'],
  ['for (const s of ["x", "y"]) <a is={s} />', 'x y'],
  ['const m = { a: "x" }; Object.entries(m).map(([k, v]) => <a is={k + v} />)', 'ax'],
  ['const l = ["x"]; const pick = (list, i) => list[i]; <a is={pick(l, u)} />', 'undefined x'],
  ['function f(n) { if (n) return "x"; } <a is={f(u)} />', 'undefined x'],
  ['function f(n) { return u ? f(n) : n; } <a is={f("x")} />', '? x'],
  ['import { useMemo } from "react"; const m = useMemo(() => ({ a: "x" }), []); <a is={m.a} />', 'x'],
  ['function Row({ gap = "x" }) { return <a is={gap} />; }', '?gap x'],
  ['const Row = memo(({ a, ...rest }) => <a is={rest.gap} />);', '?gap'],
  ['rows.map((row) => <a is={row.gap} />);', '?'],
])('%s may be %s', (code, expected) => expect(valuesOf(code)).toBe(expected));

test.each([
  ['function f(s) { return <a is={s} />; }', '?'],
  ['{ <a is={s} />; function s() {} }', '(function)'],
  ['function f() { <a is={s} />; { var s = "y"; } }', 'undefined y'],
  ['try {} catch (s) { <a is={s} />; }', '?'],
  ['{ const s = "y"; } <a is={s} />', 'x'],
  ['function f(a = <a is={s} />) { var s = "y"; }', 'x'],
  ['({ s: 1 }).s; s: for (;;) break s; <a s="1" is={s} />', 'x'],
  ['const String = () => "y"; <a is={String(s)} />', 'y'],
])('a name means its nearest declaration: %s', (code, expected) =>
  expect(valuesOf(`const s = "x"; ${code}`)).toBe(expected),
);

const list = 'const l = ["x"], m = { l, k: "x" };';

test.each([
  'l.push(u)',
  'l[0] = u',
  '[l[0]] = u',
  '(l as any)[0]++',
  'change(l)',
  'new Changer(l)',
  'const alias = l; alias.push(u)',
  'm.l.push(u)',
  'change(m)',
  'const { l: alias } = m; alias.push(u)',
  'const { ...rest } = m; rest.l.push(u)',
  'const copy = { ...m }; copy[u].push(u)',
  'Object.values(m).forEach((each) => each.push(u))',
  'for (const [, each] of Object.entries(m)) each.push(u)',
  'l.forEach((item, index, all) => all.push(u))',
  'function add(to) { to.push(u); } add(l)',
  'function add() { arguments[0].push(u); } add(l)',
  'const get = () => l; get().push(u)',
  '[l].find(Boolean).push(u)',
  'window.kept = l',
  'let later; later = u ? l : []; later.push(u)',
  '<List items={l} />',
  'Object.assign(l, u)',
])('a list is no constant after %s', (code) => expect(valuesOf(`${list} ${code}; <a is={l[0]} />`)).toBe('? x'));

test.each([
  'l.length; l.includes(u); l.map((item) => change(item))',
  'change([...l], l.slice(), m.k, Object.keys(m))',
  'const first = (of) => of[0]; first(l)',
  'm.k = u',
  'import { Stack } from "sheer-ui"; <Stack spacing={l} />',
])('a list stays a constant after %s', (code) => expect(valuesOf(`${list} ${code}; <a is={l[0]} />`)).toBe('x'));

test('a chain of names too long to follow is taken to change', () => {
  const chain = Array.from({ length: 5000 }, (_, index) => `const l${index + 1} = l${index};`).join('');
  expect(valuesOf(`const l0 = ["x"]; ${chain} <a is={l0[0]} />`)).toBe('? x');
  expect(valuesOf(`const l0 = "x"; ${chain} <a is={l5000} />`)).toBe('?');
});

test('constants are followed across files, and so is what changes them', () => {
  const app = 'import { all } from "./index.ts"; <a is={all.sizes[0]} />';
  const files = {
    'index.ts': 'export * from "./all.ts"; export * from "./index.ts";',
    'all.ts': 'export * as all from "./sizes.ts";',
    'sizes.ts': 'import data from "./data.json"; export const sizes = [data.size];',
    'data.json': '{ "size": "x" }',
  };
  expect(valuesOf(app, files)).toBe('x');
  for (const other of [
    'import { sizes } from "./sizes.ts"; sizes.pop();',
    'import * as index from "./index.ts"; index.all.sizes.pop();',
    'import("./all.ts").then(change);',
    'import data from "./data.json"; data.size = u;',
  ])
    expect(valuesOf(app, { ...files, 'other.ts': other }), other).toBe('? x');
});

test('an edit changes the answers, and a file that does not parse is outside the app', () => {
  const { analysis, probe } = analyse('import { s } from "./s.ts"; <a is={s} />', { 's.ts': 'export const s = 1;' });
  expect(analysis.evaluate(probe).map(show)).toEqual(['1']);
  analysis.set('s.ts', 'export const s = 2;');
  expect(analysis.evaluate(probe).map(show)).toEqual(['2']);
  expect(analysis.set('s.ts', 'export const = ;')).toBeUndefined();
  expect(analysis.evaluate(probe).map(show)).toEqual(['./s.ts:s']);
});

test.each([
  ['import { Box as B } from "sheer-ui"; <B is />', 'sheer-ui:Box'],
  ['import * as S from "sheer-ui"; <S.Box is />', 'sheer-ui:Box'],
  ['import * as S from "sheer-ui"; const { Box: B } = S; <B is />', 'sheer-ui:Box'],
  ['import { Panel } from "./ui.ts"; <Panel is />', 'sheer-ui:Card'],
  ['import { Text } from "./ui.ts"; <Text is />', 'sheer-ui:Text'],
  ['import { Box } from "./ui.ts"; <Box is />', undefined],
  ['import { Box } from "sheer-ui"; (Box) => <Box is />', undefined],
  ['import { Box, Card } from "sheer-ui"; const B = u ? Box : Card; <B is />', undefined],
])('the origin of the tag in %s', (code, expected) => {
  const ui = 'export * from "sheer-ui"; export { Card as Panel } from "sheer-ui"; export function Box() {}';
  const { analysis, probe } = analyse(code, { 'ui.ts': ui });
  const origin = analysis.originOf(probe.parent.name);
  expect(origin && show(origin)).toBe(expected);
});
