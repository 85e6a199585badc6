import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Runs a command as a user's shell would: without the test runner's environment. */
export function run(command, args, cwd = '.', env = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: userEnv(env),
    maxBuffer: 1e8,
  });
  return { status, output: stdout + stderr };
}

export function userEnv(env = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|VITEST|TEST$|MODE|DEV|PROD|npm_(package|lifecycle|config_local))/.test(name),
  );
  return { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env };
}

export function mustRun(command, args, cwd?, env?) {
  const { status, output } = run(command, args, cwd, env);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`);
  return output;
}

/** A command of this repository's own dependencies. */
export const bin = (name) => resolve('node_modules/.bin', name);
