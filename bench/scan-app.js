// Times the plugins' core on the app in a folder: its first stylesheet, and the median of some edits.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPluginSession } from '../dist/compiler/hosts/plugin-session.js';

const [root] = process.argv.slice(2);
const session = createPluginSession({}, { root, sheets: join(root, '.sheer'), output: 'dist', call: 'sheer(' });

async function timeUpdate(expected) {
  const start = performance.now();
  const { css } = await session.update();
  if (!css.includes(expected)) throw new Error(`The stylesheet lacks ${expected}.`);
  return performance.now() - start;
}

const first = await timeUpdate('.sh-width-full');
const file = join(root, 'src/part-0/panel-0.tsx');
const text = readFileSync(file, 'utf8');
const edits = [];
for (const width of ['8', '12', '16', '20', '24', '32', '40']) {
  writeFileSync(file, text.replace('width="full"', `width="${width}"`));
  session.notice(file, true);
  edits.push(await timeUpdate(`.sh-width-${width}{`));
}
writeFileSync(file, text);
console.log(JSON.stringify({ first, edit: edits.toSorted((a, b) => a - b)[edits.length >> 1] }));
