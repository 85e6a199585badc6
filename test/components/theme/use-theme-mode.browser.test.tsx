import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { setThemeMode, themeScriptSource } from 'sheer-ui';
import { useThemeMode } from 'sheer-ui/theme';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { css, emulateMedia } from '../../support/page.js';
import { render } from '../../support/render.js';

const html = document.documentElement;
const setOwnMode = (mode) => html.setAttribute('data-sheer-mode', mode);

function Mode({ storageKey = undefined as string | undefined }) {
  const { mode, resolvedMode, setMode } = useThemeMode({ storageKey });
  return <button onClick={() => setMode('dark')}>{`${mode} ${resolvedMode}`}</button>;
}

function mount(node = <Mode />) {
  const view = render(<StrictMode>{node}</StrictMode>);
  return { view, shown: () => expect.poll(() => view.container.textContent) };
}

/** A frame shares this page's storage, as another tab would. */
const otherTab = () => (render(<iframe />).element as HTMLIFrameElement).contentWindow!.localStorage;

function refuse(...methods: ('getItem' | 'setItem')[]) {
  for (const method of methods)
    vi.spyOn(Storage.prototype, method).mockImplementation(() => {
      throw new DOMException('Refused', 'SecurityError');
    });
}

/** Runs the script in this page, and stops its listeners when the test ends. */
function runScript() {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const listen = (type, listener) => addEventListener(type, listener, { signal: stop.signal });
  class Observer extends MutationObserver {
    constructor(callback) {
      super(callback);
      onTestFinished(() => this.disconnect());
    }
  }
  // oxlint-disable-next-line no-implied-eval
  new Function('addEventListener', 'MutationObserver', themeScriptSource())(listen, Observer);
}

afterEach(() => {
  vi.restoreAllMocks();
  localStorage.clear();
  Reflect.deleteProperty(document, 'sheerMode');
  html.removeAttribute('data-sheer-mode');
});

describe.each([
  ['with the script', runScript],
  ['without the script', () => {}],
])('%s', (_, start) => {
  test('server HTML hydrates with no warning, and then shows a stored dark mode', async () => {
    localStorage.setItem('sheer-mode', 'dark');
    start();
    const app = (
      <StrictMode>
        <Mode />
      </StrictMode>
    );
    const { element } = render(<div dangerouslySetInnerHTML={{ __html: renderToString(app) }} />);
    const [button, onRecoverableError] = [element.firstChild!, vi.fn()];
    expect(button.textContent).toBe('system light');
    const root = hydrateRoot(element, app, { onRecoverableError });
    await expect.poll(() => button.textContent).toBe('dark dark');
    expect([button.isConnected, onRecoverableError.mock.calls, css(html, 'colorScheme')]).toEqual([true, [], 'dark']);
    root.unmount();
  });

  test("it follows another tab, and goes back to the page's own mode when that clears the choice", async () => {
    setOwnMode('system');
    start();
    const [{ shown }, storage] = [mount(), otherTab()];
    for (const mode of ['dark', 'light']) {
      storage.setItem('sheer-mode', mode);
      await shown().toBe(`${mode} ${mode}`);
    }
    storage.clear();
    await shown().toBe('system light');
  });

  test('it follows the device in system mode only', async () => {
    setOwnMode('system');
    start();
    const { shown } = mount();
    await shown().toBe('system light');
    await emulateMedia({ colorScheme: 'dark' });
    await shown().toBe('system dark');
    setThemeMode('light');
    await shown().toBe('light light');
  });

  test('setMode stores the mode, and reaches every user of the hook', async () => {
    start();
    const [first, second] = [mount(), mount()];
    await second.shown().toBe('light light');
    await userEvent.click(first.view.element);
    await second.shown().toBe('dark dark');
    expect([localStorage.getItem('sheer-mode'), css(html, 'colorScheme')]).toEqual(['dark', 'dark']);
  });

  test('it follows the mode on <html>, and ignores a stored value that is no mode', async () => {
    localStorage.setItem('sheer-mode', 'sepia');
    start();
    const { shown } = mount();
    await shown().toBe('light light');
    setOwnMode('dark');
    await shown().toBe('dark dark');
  });

  test.each([[['getItem', 'setItem']], [['setItem']]] as const)(
    'where storage refuses %s, a choice outlasts the component',
    async (methods) => {
      localStorage.setItem('sheer-mode', 'light');
      refuse(...methods);
      start();
      const { view, shown } = mount();
      await userEvent.click(view.element);
      await shown().toBe('dark dark');
      view.rerender(null);
      await mount().shown().toBe('dark dark');
      expect(css(html, 'colorScheme')).toBe('dark');
    },
  );
});

test('it reads, writes and follows its own storageKey', async () => {
  localStorage.setItem('sheer-mode', 'dark');
  localStorage.setItem('shop', 'system');
  const { view, shown } = mount(<Mode storageKey="shop" />);
  await shown().toBe('system light');
  otherTab().setItem('shop', 'light');
  await shown().toBe('light light');
  await userEvent.click(view.element);
  expect(localStorage.getItem('shop')).toBe('dark');
});

test('a page that comes back from the back-forward cache reads storage again', async () => {
  const { shown } = mount();
  localStorage.setItem('sheer-mode', 'dark');
  dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  await shown().toBe('dark dark');
});
