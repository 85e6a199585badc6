// Runs the browser tests in Firefox and in WebKit, side by side. Arguments go to Vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { buildOf, otherEngines, type OtherEngine } from './engines.js';

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'browser', ...process.argv.slice(2)];

async function runIn(engine: OtherEngine): Promise<void> {
  const child = spawn(process.execPath, vitest, { stdio: 'inherit', env: { ...process.env, ENGINE: engine } });
  const [status] = (await once(child, 'exit')) as [number | null];
  if (status === 0) return;
  console.error(`The browser tests failed in ${engine}. Run one file: ENGINE=${engine} npx vitest run <file>`);
  process.exitCode = 1;
}

// One after the other, since a package manager takes one install at a time.
otherEngines.forEach((engine) => buildOf(engine));
await Promise.all(otherEngines.map(runIn));
