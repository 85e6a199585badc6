import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { userEnv } from './run.js';

/** Runs a command, and all that it starts, until the test ends. It gives a function that reads the output so far. */
export function start(command, args, cwd = '.', env = {}) {
  const child = spawn(command, args, { cwd, env: userEnv(env), detached: true });
  onTestFinished(async () => {
    process.kill(-child.pid!, 'SIGKILL');
    await once(child, 'close');
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
  return () => log;
}

/** Starts a server, and gives the address that it prints. */
export async function startServer(command, args, cwd?, env?) {
  const log = start(command, args, cwd, env);
  const address = /127\.0\.0\.1:\d+/;
  await expect.poll(log, { timeout: 60_000 }).toMatch(address);
  return `http://${address.exec(log())![0]}/`;
}
