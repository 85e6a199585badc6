import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { userEnv } from './run.js';

/** Runs a command, and all that it starts, until `stop` or the end of the test. `log` reads the output so far. */
export function start(command, args, cwd = '.', env = {}) {
  const child = spawn(command, args, { cwd, env: userEnv(env), detached: true });
  const closed = once(child, 'close');
  let isStopped = false;
  async function stop() {
    if (!isStopped) process.kill(-child.pid!, 'SIGKILL');
    isStopped = true;
    await closed;
  }
  onTestFinished(stop);
  let text = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (text += chunk));
  return { log: () => text, stop };
}

/** Starts a server, and gives the address that it prints. */
export async function startServer(command, args, cwd?, env?) {
  const { log, stop } = start(command, args, cwd, env);
  const address = /127\.0\.0\.1:\d+/;
  await expect.poll(log).toMatch(address);
  return { url: `http://${address.exec(log())![0]}/`, stop };
}
