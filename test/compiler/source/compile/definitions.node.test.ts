// The compiler goes by each component's definition, so that must say all that the component does.
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as sheer from 'sheer-ui';
import { expect, test, vi } from 'vitest';
import { definitionOf, variantsOf } from '../../../../dist/slot/definition.js';
import { compile, run } from './harness.js';

vi.hoisted(() => void (process.env.NODE_ENV = 'production'));

const entry = { ...sheer };
const app = (jsx) => `import * as S from 'sheer-ui'; export const App = (p) => ${jsx};`;
const components = Object.keys(entry).filter((name) => definitionOf(entry[name]));
const compilable = components.filter((name) => compile(app(`<S.${name} />`)).compiled);

const forms = [
  {},
  { as: 'ul' },
  { as: 'html' },
  { as: 'div', label: 'a', mode: 'dark', name: 'a', orientation: 'vertical' },
  { spacing: ['small'], dividers: true, direction: 'row', icon: 'a', summary: 'a', size: 3 },
  { spacing: ['small'], dividers: true },
];

test('every component of the main entry compiles, but for those that work on their children', () => {
  expect(compilable.length).toBeGreaterThan(25);
  expect(components.filter((name) => !compilable.includes(name)).toSorted()).toEqual(['Field', 'Slot']);
});

test.each(compilable)('%s lists each prop that it reads or has a default for in compile.reads', (name) => {
  const definition = definitionOf(entry[name]);
  const { prepare, replace, tagFor, attributes, styles, styleKeys = [], ownKeys = [], compile: hints } = definition;
  const read = new Set();
  // A copy reads every prop that is there, so only the absent ones tell.
  const spy = (props) => new Proxy(props, { get: (_, key) => props[key] ?? void read.add(key) });
  for (const form of forms) {
    for (const work of [prepare, replace, tagFor]) work?.(spy(form));
    styles?.(form, spy({}));
    for (const key in attributes?.(spy(form), form.as ?? definition.as)) read.add(key);
  }
  const common = ['as', 'asChild', 'render', 'children', 'role', 'type'];
  const known = [...common, ...Object.keys(variantsOf(definition)), ...styleKeys, ...ownKeys, ...(hints?.reads ?? [])];
  expect([...read].filter((key) => !known.includes(key))).toEqual([]);
});

test("a component's default for an attribute holds where the value turns out to be undefined", async () => {
  let checked = 0;
  for (const name of compilable) {
    for (const form of forms.slice(0, 4)) {
      const written = Object.entries(form).map(([key, value]) => `${key}="${String(value)}"`);
      for (const key of Object.keys(entry[name](form).props).filter((one) => one !== 'className' && !(one in form))) {
        const text = app(`<S.${name} ${written.join(' ')} ${key}={p.value} />`);
        const html = async (source) => renderToString(createElement(await run(source)));
        expect(await html(compile(text).code), text).toBe(await html(text));
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(20);
});
