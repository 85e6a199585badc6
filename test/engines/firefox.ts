// The system's Firefox. Puppeteer starts and stops it, and the rest is plain WebDriver BiDi.
import { onPath } from '../../scripts/install.js';
import { windowSize, type Launch } from './driver.js';
import { scratchFolder } from './scratch-folder.js';

interface Connection {
  send<Result>(method: string, params: object): Promise<{ result: Result }>;
}

type Evaluation =
  { type: 'success'; result: { value?: string } } | { type: 'exception'; exceptionDetails: { text: string } };

/** Firefox's bits for what a pointer can do. A headless one has none unless it is told. */
const pointers = { touch: 0b001, mouse: 0b110 };
const pointerPreferences = ['ui.primaryPointerCapabilities', 'ui.allPointerCapabilities'];

const preferences = (proxyPort: number) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.dns.native_https_query': false,
  'network.trr.mode': 5,
  'app.normandy.enabled': false,
  'dom.push.connection.enabled': false,
  'toolkit.telemetry.enabled': false,
  // As in the other engines, a scrollbar takes no width.
  'ui.useOverlayScrollbars': 1,
  ...Object.fromEntries(pointerPreferences.map((name) => [name, pointers.mouse])),
});

export const launchFirefox: Launch = async (proxyPort, defer) => {
  const { launch } = await import('puppeteer-core');
  // BiDi cannot emulate media yet. System access lets that be done from the browser's own window.
  const flags = ['--headless', '--remote-allow-system-access', '--profile', scratchFolder('firefox', defer)];
  const browser = await launch({
    browser: 'firefox',
    // With setpriv the browser ends with this process, even if this one is killed.
    executablePath: onPath('setpriv')!,
    args: ['--pdeathsig', 'KILL', 'firefox-esr', ...flags, 'about:blank'],
    ignoreDefaultArgs: true,
    extraPrefsFirefox: preferences(proxyPort),
    networkEnabled: false,
    timeout: 120_000,
  });
  defer(() => browser.close());

  const { connection } = browser as unknown as { connection: Connection };
  const send = async <Result>(method: string, params: object) => (await connection.send<Result>(method, params)).result;

  async function evaluateIn<Result>(context: string, expression: string): Promise<Result> {
    const outcome = await send<Evaluation>('script.evaluate', {
      expression: `(async () => JSON.stringify(await (${expression})))()`,
      target: { context },
      awaitPromise: true,
    });
    if (outcome.type === 'exception') throw new Error(outcome.exceptionDetails.text);
    return JSON.parse(outcome.result.value ?? 'null');
  }

  // The first tab leaves the focus in the address bar.
  const { context } = await send<{ context: string }>('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: windowSize });

  const windows = await send<{ contexts: [{ context: string }] }>('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const inWindow = (expression: string) => evaluateIn(windows.contexts[0].context, expression);
  const setPreference = (name: string, value: number) => inWindow(`Services.prefs.setIntPref('${name}', ${value})`);
  const override = (name: string, value: string) =>
    inWindow(`gBrowser.selectedBrowser.browsingContext.${name}Override = '${value}'`);

  return {
    // The move before each click starts the count again.
    doubleClickTime: 0,
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'interactive' }),
    evaluate: (expression) => evaluateIn(context, expression),
    perform: (actions) => send('input.performActions', { context, actions: [actions] }),
    async emulateMedia({ colorScheme, forcedColors, reducedMotion, media }) {
      if (colorScheme !== undefined) await override('prefersColorScheme', colorScheme ?? 'none');
      if (forcedColors !== undefined) await override('forcedColors', forcedColors ?? 'none');
      if (media !== undefined) await override('medium', media ?? '');
      if (reducedMotion !== undefined)
        await setPreference('ui.prefersReducedMotion', reducedMotion === 'reduce' ? 1 : 0);
    },
    async emulateTouch(on) {
      for (const name of pointerPreferences) await setPreference(name, on ? pointers.touch : pointers.mouse);
    },
  };
};
