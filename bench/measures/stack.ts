// A spacing array beside one value, in each engine. Its selectors count siblings, which must not be quadratic.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Stack, type Spacing } from '../../dist/index.js';
import { chromiumOptions } from '../../scripts/chromium.js';
import { buildOf, otherEngines, type OtherEngine } from '../../scripts/engines.js';
import { launch } from '../../test/engines/launch.js';
import { ratio, shuffledRounds, table } from '../statistics.js';

interface Page {
  evaluate(expression: string): Promise<unknown>;
  close(): Promise<void>;
}

const spacings: Record<string, Spacing> = { value: 'medium', array: ['xsmall', 'large', 'medium'] };

/** Milliseconds to lay 5,000 children out, and then to insert one after the third. */
const task = (stack: string): string => `(() => {
  const timed = (change) => {
    const start = performance.now();
    change();
    document.body.offsetHeight;
    return performance.now() - start;
  };
  timed(() => (document.body.innerHTML = ${JSON.stringify(stack)}));
  const stack = document.body.firstChild;
  return [
    timed(() => (stack.innerHTML = '<p>Row</p>'.repeat(5000))),
    timed(() => stack.children[2].after(stack.firstChild.cloneNode(true))),
  ];
})()`;

async function open(engine: 'chromium' | OtherEngine): Promise<Page> {
  if (engine !== 'chromium' && buildOf(engine) === 'system') {
    const browser = await launch(engine);
    return { evaluate: (expression) => browser.driver.evaluate(expression), close: () => browser.close() };
  }
  const browser = await (engine === 'chromium'
    ? chromium.launch(chromiumOptions())
    : (await import('playwright'))[engine].launch());
  const page = await browser.newPage();
  return { evaluate: (expression) => page.evaluate(expression), close: () => browser.close() };
}

async function rowFor(engine: 'chromium' | OtherEngine): Promise<string[]> {
  const page = await open(engine);
  try {
    const css = JSON.stringify(readFileSync('dist/styles.css', 'utf8'));
    await page.evaluate(`void (document.head.appendChild(document.createElement('style')).textContent = ${css})`);
    const times = await shuffledRounds(Object.keys(spacings), { rounds: 9, warmUp: 2 }, (name) => {
      const stack = renderToStaticMarkup(createElement(Stack, { spacing: spacings[name] }));
      return page.evaluate(task(stack)) as Promise<number[]>;
    });
    return [engine, ...times.value!.map((time, at) => `${ratio(times.array![at]!, time)} (of ${time.toFixed(0)} ms)`)];
  } finally {
    await page.close();
  }
}

export async function measure(): Promise<string> {
  const rows = [];
  for (const engine of ['chromium', ...otherEngines] as const) rows.push(await rowFor(engine));
  return table(['An array beside one value', 'Lay out 5,000 children', 'Insert one'], rows);
}
