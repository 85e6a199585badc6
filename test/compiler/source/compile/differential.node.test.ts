// @vitest-environment happy-dom
// A program cannot tell that it was compiled. SEEDS=5000 runs more programs than CI has time for.
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Box } from 'sheer-ui';
import { expect, test, vi } from 'vitest';
import { compile, run } from './harness.js';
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

test(
  'generated programs give the same HTML, evaluate in the same order and keep the same nodes',
  { timeout: 0 },
  async () => {
    const count = Number(process.env.SEEDS ?? 200);
    const first = Number(process.env.FIRST_SEED ?? 1);
    const total = { compiled: 0, left: 0 };
    for (let seed = first; seed < first + count; seed++) {
      const text = program(seed);
      const { code, compiled, left } = compile(text);
      const app = (source) => source.slice(source.indexOf('export function App'));
      expect(await observe(code), `seed ${seed}\n${app(text)}\n${app(code)}`).toEqual(await observe(text));
      // Before its own uses, a program has up to two that are compiled and up to three that are left.
      total.compiled += compiled - 2;
      total.left += left.length - 3;
    }
    expect(total.compiled).toBeGreaterThan(count / 2);
    expect(total.left).toBeGreaterThan(count / 2);
  },
);
