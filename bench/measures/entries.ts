// The JavaScript that each entry of the package adds to an app, with Ariakit and without React.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { readBuilt } from '../build.js';
import { gzipped } from '../bytes.js';
import { kilobytes, table } from '../statistics.js';

const widgets = ['toast', 'toggle', 'tabs', 'toolbar', 'dialog', 'popover', 'tooltip', 'menu', 'combobox', 'select'];

const from = (entry: string): string => `from ${JSON.stringify(resolve(`dist/${entry}.js`))};`;
const box = `export { Box } ${from('index')}`;
const whole = (entry: string): string => `export * as ${entry} ${from(entry)}`;

async function bytesOf(code: string): Promise<number> {
  const root = resolve('bench/dist/entries');
  mkdirSync(root, { recursive: true });
  writeFileSync(join(root, 'entry.js'), code);
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      modulePreload: false,
      rolldownOptions: {
        input: join(root, 'entry.js'),
        external: /^react(-dom)?(\/|$)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  return gzipped(readBuilt(join(root, 'dist'), '.js'));
}

export async function measure(): Promise<string> {
  const base = await bytesOf(box);
  const rows = [['The runtime, with Box', kilobytes(base)]];
  const additions = [
    ['`styled`', `export { styled } ${from('index')}`],
    ['All of the main entry', whole('index')],
    ...widgets.map((entry) => [`\`sheer-ui/${entry}\``, whole(entry)]),
    ['All the widgets', widgets.map(whole).join('')],
  ];
  for (const [name, code] of additions) rows.push([name!, `+ ${kilobytes((await bytesOf(box + code!)) - base)}`]);
  return table(['', 'JS kB gzip'], rows);
}
