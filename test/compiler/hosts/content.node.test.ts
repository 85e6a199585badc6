import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { mustRun } from '../../support/run.js';
import { scratch, writeTree } from '../../support/scratch.js';
import { start } from '../../support/start.js';

const cli = resolve('dist/cli.js');
const files = {
  'src/app.jsx': `import './sheer/styles.css';\nimport { Box } from 'sheer-ui';\nimport { size } from '../lib/size.js';\n<Box padding={size} color={data} />`,
  'lib/size.js': "export const size = 'small';",
};

test('--content follows imports, names the dearest places, and watches all that it read', async () => {
  const folder = scratch(files);
  const { log } = start(process.execPath, [cli, 'build', '--watch', '--content', 'src/*.jsx'], folder);
  const paddings = () => readFileSync(join(folder, 'src/sheer/styles.css'), 'utf8').match(/(?<=sh-padding-)\w+/g);

  await expect.poll(log).toContain('Watching');
  expect([paddings(), log()]).toEqual([['small'], expect.stringMatching(/src\/app\.jsx:4: color keeps \d+ rules/)]);
  writeTree(folder, { 'lib/size.js': "export const size = 'large';" });
  await expect.poll(paddings).toEqual(['large']);
  writeTree(folder, { 'src/more.jsx': '<Box padding="none" />' });
  await expect.poll(paddings).toEqual(['none', 'large']);
});

test('conditions with no --content are said to have no rules', () => {
  const folder = scratch({ 'sheer.config.js': "export default { conditions: { busy: '&[data-busy]' } }" });
  expect(mustRun(process.execPath, [cli, 'build'], folder)).toContain('conditions get rules only for the uses');
  expect(readFileSync(join(folder, 'sheer/tokens.d.ts'), 'utf8')).not.toMatch(/condition/i);
});
