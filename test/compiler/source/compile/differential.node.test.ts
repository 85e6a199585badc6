// @vitest-environment happy-dom
// A program cannot tell that it was compiled. SEEDS=5000 runs more programs than CI has time for.
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Box } from 'sheer-ui';
import { expect, test, vi } from 'vitest';
import { compile, run, withBabel } from './harness.js';
import { program } from './programs.js';

vi.hoisted(() => void (process.env.NODE_ENV = 'production'));

const states = [
  { a: true, b: false, n: 0, text: 'a', list: [0, 3, 4] },
  { a: false, b: false, n: 1, text: 'b', list: [1, 2, 4] },
  { a: false, b: true, n: 2, text: '', list: [4, 0] },
  { a: 1, b: true, n: 3, text: undefined, list: [] },
  { a: 0, b: '', n: 4, text: '<c>', list: [5] },
  { a: true, b: false, n: 0, text: 'a', list: [0, 3, 4] },
];

/** All that a program shows of itself on a server, and then in a page that goes through the states. */
async function observe(code) {
  const seen = [];
  const log = (entry) => void seen.push(entry);
  // React clears refs level by level, so their order within one commit depends on how many components there are.
  const cleared = [];
  const refs = {};
  const ref = (id) => (refs[id] ??= (node) => (node ? log(`ref ${id} ${node.tagName}`) : void cleared.push(id)));
  const wild = (index) => [undefined, 'hidden', 0, null, 'x', false, true, ''][index];
  const App = await run(code, { test: { log, ref, wild } });
  const call = (given) => (log(`call ${Object.keys(given).toSorted().join()}`), createElement('div', given));
  const app = (state) =>
    createElement(App, {
      ...state,
      call,
      node: createElement(state.a ? Box : state.b ? 'svg' : 'div', { key: state.b ? 'k' : undefined }),
      rest: state.a ? { margin: 'small' } : { as: 'p' },
    });

  const container = document.createElement('div');
  const root = createRoot(container, { onUncaughtError: (error) => log(error.message) });
  const ages = new Map();
  for (const state of states) {
    try {
      log(renderToString(app(state)));
    } catch (error) {
      log(error.message);
    }
    flushSync(() => root.render(app(state)));
    log(
      `cleared ${cleared
        .splice(0)
        .toSorted((a, b) => a - b)
        .join()}`,
    );
    const nodes = [...container.querySelectorAll('*')];
    for (const node of nodes) if (!ages.has(node)) ages.set(node, ages.size);
    // A client's ids come from a counter that all roots share.
    log(container.innerHTML.replace(/_r_\w+?_/g, 'id'));
    log(`nodes ${nodes.map((node) => ages.get(node)).join()}`);
  }
  for (const node of container.querySelectorAll('div, p, span')) node.click?.();
  root.unmount();
  return seen;
}

const first = Number(process.env.FIRST_SEED ?? 1);
const seedsOf = (usual) => Array.from({ length: Number(process.env.SEEDS ?? usual) }, (_, index) => first + index);
const appIn = (source) => source.slice(source.indexOf('function One'));
const show = (seed, ...sources) => `seed ${seed}\n${sources.map(appIn).join('\n')}`;

/** The uses in a program's App, and not those that all programs have. */
function usesInApp(text, { uses }) {
  const line = text.slice(0, text.indexOf('export function App')).split('\n').length;
  return uses.filter((use) => use.line >= line);
}

test(
  'generated programs give the same HTML, evaluate in the same order and keep the same nodes',
  { timeout: 0 },
  async () => {
    const seeds = seedsOf(250);
    const uses = [];
    for (const seed of seeds) {
      const text = program(seed);
      const result = compile(text);
      expect(await observe(result.code), show(seed, text, result.code)).toEqual(await observe(text));
      uses.push(...usesInApp(text, result));
    }
    expect(uses.filter(({ reason }) => !reason).length).toBeGreaterThan(seeds.length / 2);
    expect(uses.filter(({ reason }) => reason).length).toBeGreaterThan(seeds.length / 2);
  },
);

/** A program after React Compiler, and the functions that it memoised. One with no name is `null`. */
function memoise(text) {
  const names = [];
  const logger = { logEvent: (_, { kind, fnName }) => kind === 'CompileSuccess' && names.push(fnName) };
  return { code: withBabel(text, 'babel-plugin-react-compiler', { logger }), names };
}

test(
  'React Compiler memoises the same functions and renders the same, whether it runs before or after',
  { timeout: 0 },
  async () => {
    const seeds = seedsOf(30);
    const total = { memoised: 0, compiledAfter: 0 };
    // How often memoised code calls a function is React Compiler's business.
    const rendered = (seen) => seen.filter((entry) => /^(<|nodes )/.test(entry));
    for (const seed of seeds) {
      const text = program(seed, true);
      const alone = memoise(text);
      const expected = await observe(alone.code);

      const oursFirst = memoise(compile(text).code);
      expect(oursFirst.names, show(seed, text, compile(text).code)).toEqual(alone.names);
      expect(rendered(await observe(oursFirst.code)), show(seed, text, oursFirst.code)).toEqual(rendered(expected));

      const oursLast = compile(alone.code);
      expect(await observe(oursLast.code), show(seed, alone.code, oursLast.code)).toEqual(expected);
      total.memoised += Number(alone.names.includes('App'));
      total.compiledAfter += usesInApp(alone.code, oursLast).filter(({ reason }) => !reason).length;
    }
    expect(total.memoised).toBeGreaterThan(seeds.length / 2);
    expect(total.compiledAfter).toBeGreaterThan(seeds.length / 4);
  },
);
