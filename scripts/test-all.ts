// Runs every test: in Chromium and Node first, and then the browser tests in the other engines.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';

// For a run that follows `npm test`.
const { values } = parseArgs({ options: { 'slow-only': { type: 'boolean' } } });

const steps = [
  ['node_modules/vitest/vitest.mjs', 'run', ...(values['slow-only'] ? ['--mode', 'slow'] : [])],
  ['node_modules/jiti/lib/jiti-cli.mjs', 'scripts/test-engines.ts'],
];

// Stopping at the first failure leaves its report at the end of the log.
for (const step of steps) {
  if (spawnSync(process.execPath, step, { stdio: 'inherit' }).status !== 0) process.exit(1);
}
