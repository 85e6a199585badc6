// Runs the browser tests in Firefox and in WebKit, side by side. Arguments go to Vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { buildOf, otherEngines, type OtherEngine } from './engines.js';

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'browser', ...process.argv.slice(2)];

async function passesIn(engine: OtherEngine): Promise<boolean> {
  const child = spawn(process.execPath, vitest, { stdio: 'inherit', env: { ...process.env, ENGINE: engine } });
  const [status] = (await once(child, 'exit')) as [number | null];
  return status === 0;
}

// One after the other, since a package manager takes one install at a time.
otherEngines.forEach((engine) => buildOf(engine));
const passed = await Promise.all(otherEngines.map(passesIn));

// Said last, since the output of the engine that ends later buries the other's report.
for (const engine of otherEngines.filter((_, index) => !passed[index])) {
  console.error(`The browser tests failed in ${engine}. Run one file: ENGINE=${engine} npx vitest run <file>`);
  process.exitCode = 1;
}
