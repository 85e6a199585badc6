// Runs the browser tests in Firefox and then in WebKit. Arguments go to Vitest.
import { spawnSync } from 'node:child_process';
import { otherEngines } from './engines.js';

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'browser', ...process.argv.slice(2)];

for (const engine of otherEngines) {
  const { status } = spawnSync(process.execPath, vitest, { stdio: 'inherit', env: { ...process.env, ENGINE: engine } });
  if (status !== 0) {
    console.error(`The browser tests failed in ${engine}. Run one file: ENGINE=${engine} npx vitest run <file>`);
    process.exitCode = 1;
  }
}
