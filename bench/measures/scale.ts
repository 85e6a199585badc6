// How time and memory grow with the input.
import { execFileSync } from 'node:child_process';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'vite';
import { stringify } from 'yaml';
import { chromiumOptions } from '../../scripts/chromium.js';
import { loadBuilt } from '../browser-pages.js';
import { buildContender } from '../build.js';
import { makeCards } from '../cards.js';
import { loadPage } from '../server-pages.js';
import { median, shuffledRounds, table, timed } from '../statistics.js';

type Row = [what: string, sizes: [number, number], figures: number[], unit: string];

async function cards(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const name of ['plain', 'sheer'] as const) {
    const render = loadPage(await buildContender(name, 'server'));
    const pages = { small: makeCards(1000), large: makeCards(10_000) };
    const times = await shuffledRounds(['small', 'large'], { rounds: 15, warmUp: 5 }, (size) => [
      timed(() => render(pages[size])),
    ]);
    rows.push([
      `Cards on a server, ${name === 'sheer' ? 'Sheer' : 'plain elements'}`,
      [1000, 10_000],
      [...times.small, ...times.large],
      'ms',
    ]);
  }
  return rows;
}

async function inBrowser(): Promise<Row[]> {
  const outDir = resolve('bench/dist/scale');
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { dedupe: ['react', 'react-dom'] },
    build: { outDir, emptyOutDir: true, rolldownOptions: { input: 'bench/scale-in-browser.tsx' } },
  });
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage();
    await loadBuilt(page, outDir, 'tasks');
    const row = async (what: string, task: string, sizes: [number, number]): Promise<Row> => {
      const times = await shuffledRounds(sizes.map(String), { rounds: 7, warmUp: 2 }, async (size) => [
        await page.evaluate<number>(`tasks.${task}(${size})`),
      ]);
      return [what, sizes, sizes.flatMap((size) => times[size]!), 'ms'];
    };
    return [
      await row('Children of one Stack: mount and layout', 'stack', [1000, 10_000]),
      await row('Combobox values: first render', 'comboboxMount', [10_000, 100_000]),
      await row('Combobox values: a key that reads them all', 'comboboxKey', [10_000, 100_000]),
      await row('Nodes audited', 'audit', [10_000, 100_000]),
    ];
  } finally {
    await browser.close();
  }
}

const tokenFolder = 'bench/dist/tokens';

/** The medians of three builds of one file: seconds, MB of memory, and kB of CSS. */
function buildTokens(name: string, text: string, ...flags: string[]): [number, number, number] {
  mkdirSync(`${tokenFolder}/node_modules`, { recursive: true });
  writeFileSync(`${tokenFolder}/${name}`, text);
  const report =
    'data:text/javascript,process.on("exit",()=>console.log(performance.now(),process.resourceUsage().maxRSS))';
  const once = (): number[] => {
    const output = execFileSync(
      process.execPath,
      ['--import', report, resolve('dist/cli.js'), 'build', name, ...flags],
      {
        cwd: tokenFolder,
        encoding: 'utf8',
      },
    );
    return output.trim().split('\n').at(-1)!.split(' ').map(Number);
  };
  const samples = [once(), once(), once()];
  const middle = (at: number): number => median(samples.map((sample) => sample[at]! / 1000));
  return [middle(0), middle(1), statSync(`${tokenFolder}/sheer/styles.css`).size / 1000];
}

const numbered = <Value>(count: number, make: (index: number) => Value, prefix = 't'): Record<string, Value> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${prefix}${index}`, make(index)]));

/** Eight colours to each space and size, with every other token an alias. */
function tokenFile(count: number): object {
  const group = (name: string, $type: string, share: number, value: (index: number) => string): object => ({
    [name]: {
      $type,
      ...numbered(count * share, (index) => ({ $value: index % 2 ? `{${name}.t${index - 1}}` : value(index) })),
    },
  });
  const length = (index: number): string => `${index}px`;
  return {
    ...group('color', 'color', 0.8, (index) => `#${(0x100000 + index).toString(16)}`),
    ...group('space', 'dimension', 0.1, length),
    ...group('size', 'dimension', 0.1, length),
  };
}

/** Each axis has four themes and 100 spaces of its own, and 100 more are worked out from all the axes. */
function resolverFile(axes: number): object {
  const spaces = (group: string, value: (index: number) => string): object => ({
    space: { [group]: numbered(100, (index) => ({ $type: 'dimension', $value: value(index) })) },
  });
  const names = Object.keys(numbered(axes, String, 'axis'));
  const sums = spaces('sum', (index) => names.map((name) => `{space.${name}.t${index}}`).join(' + '));
  const modifiers = names.map((name) => ({
    name,
    contexts: numbered(4, (option) => [spaces(name, (index) => `${index + option}px`)], `${name}-`),
  }));
  return { resolutionOrder: [{ sources: [sums] }, ...modifiers] };
}

function tokens(): Row[] {
  const sizes: [number, number] = [1000, 10_000];
  const axes: [number, number] = [2, 8];
  // An app that reads every variable and uses no prop, so that the rules do not drown the rest.
  mkdirSync(tokenFolder, { recursive: true });
  writeFileSync(`${tokenFolder}/app.js`, "import { vars } from 'sheer-ui'; console.log(vars);");
  const pruned = ['--content', 'app.js'];
  const json = sizes.map((count) => buildTokens('tokens.json', JSON.stringify(tokenFile(count))));
  const yaml = sizes.map((count) => buildTokens('tokens.yaml', stringify(tokenFile(count)), ...pruned));
  const themed = axes.map((count) => buildTokens('tokens.json', JSON.stringify(resolverFile(count)), ...pruned));
  return [
    ['Tokens built, whole stylesheet: time', sizes, json.map(([time]) => time), 's'],
    ['Tokens built, whole stylesheet: peak memory', sizes, json.map(([, memory]) => memory), 'MB'],
    ['Tokens built from YAML, variables alone: time', sizes, yaml.map(([time]) => time), 's'],
    ['Axes of four themes each, variables alone: time', axes, themed.map(([time]) => time), 's'],
    ['Axes of four themes each, variables alone: CSS', axes, themed.map(([, , size]) => size), 'kB'],
  ];
}

function heap(): Row {
  const script = `
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { Box } from 'sheer-ui';
    const heaps = [];
    for (let done = 0; done < 1e6; ) {
      const boxes = Array.from({ length: 1000 }, () => createElement(Box, { key: done, width: '[' + done + 'px]', className: 'c' + done++ }));
      renderToString(boxes);
      if (done % 1e4 === 0) gc(), heaps.push(process.memoryUsage().heapUsed / 1e6);
    }
    console.log(Math.max(...heaps.slice(0, 10)), Math.max(...heaps));`;
  const output = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  return [
    'Renders with new classes and bracketed values: peak heap',
    [100_000, 1_000_000],
    output.split(' ').map(Number),
    'MB',
  ];
}

export async function measure(): Promise<string> {
  const rows = [...(await cards()), ...(await inBrowser()), ...tokens(), heap()];
  return table(
    ['', 'Sizes', 'Small', 'Large', 'Growth'],
    rows.map(([what, sizes, figures, unit]) => [
      what,
      sizes.map((size) => size.toLocaleString('en')).join(' → '),
      ...figures.map((figure) => `${figure.toFixed(figure < 100 ? 1 : 0)} ${unit}`),
      `${(figures[1]! / figures[0]!).toFixed(1)}×`,
    ]),
  );
}
