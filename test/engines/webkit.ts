// The system's WebKitGTK, through its WebDriver server.
import { setTimeout as sleep } from 'node:timers/promises';
import { startDesktop } from './desktop.js';
import { windowSize, type Driver, type Launch } from './driver.js';
import { freePort } from './local-server.js';

type Size = typeof windowSize;

async function request<Result>(method: string, url: string, body?: object, timeout = 180_000): Promise<Result> {
  const response = await fetch(url, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(timeout) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
  return value;
}

async function until(what: string, isDone: () => Promise<unknown>): Promise<void> {
  for (const end = Date.now() + 60_000; Date.now() < end; await sleep(50)) {
    if (await isDone().catch(() => false)) return;
  }
  throw new Error(`Timed out waiting for ${what}.`);
}

function cannotEmulate(ability: string): never {
  throw new Error(`WebKitGTK cannot emulate this. Start the test with needs('${ability}').`);
}

export const launchWebkit: Launch = async (proxyPort, defer) => {
  const desktop = await startDesktop(defer);
  const port = await freePort();
  const server = `http://127.0.0.1:${port}`;
  desktop.start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1']);
  await until('WebKitWebDriver', () => request('GET', `${server}/status`));

  const proxy = `127.0.0.1:${proxyPort}`;
  const alwaysMatch = {
    timeouts: { script: 120_000 },
    proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1', 'localhost'] },
  };
  const { sessionId } = await request<{ sessionId: string }>(
    'POST',
    `${server}/session`,
    { capabilities: { alwaysMatch } },
    45_000,
  );
  const session = `${server}/session/${sessionId}`;
  defer(() => request('DELETE', session, undefined, 5_000));

  const evaluate: Driver['evaluate'] = (expression) =>
    request('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] });

  // WebDriver sizes the window, whose frame and toolbar come and settle in their own time.
  await until('the window to take its size', async () => {
    const inner = await evaluate<Size>('{ width: innerWidth, height: innerHeight }');
    if (inner.width === windowSize.width && inner.height === windowSize.height) return true;
    const outer = await request<Size>('GET', `${session}/window/rect`);
    await request('POST', `${session}/window/rect`, {
      width: windowSize.width + outer.width - inner.width,
      height: windowSize.height + outer.height - inner.height,
    });
    return false;
  });

  return {
    doubleClickTime: 550,
    goto: (url) => request('POST', `${session}/url`, { url }),
    evaluate,
    perform: (actions) => request('POST', `${session}/actions`, { actions: [actions] }),
    async emulateMedia({ colorScheme, forcedColors, reducedMotion, media }) {
      if (forcedColors === 'active') cannotEmulate('forcedColors');
      if (media === 'print') cannotEmulate('print');
      if (colorScheme !== undefined) desktop.change({ isDark: colorScheme === 'dark' });
      if (reducedMotion !== undefined) desktop.change({ isStill: reducedMotion === 'reduce' });
    },
    async emulateTouch(on) {
      if (on) cannotEmulate('touch');
    },
  };
};
