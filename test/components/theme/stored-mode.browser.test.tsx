import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Card, Theme, ThemeScript } from 'sheer-ui';
import { expect, onTestFinished, test } from 'vitest';
import { takeConsole } from '../../support/clean-console.js';
import { needs } from '../../support/engine.js';
import { css, emulateMedia } from '../../support/page.js';
import { render } from '../../support/render.js';

const Page = ({ lang = 'en', time = '1', mode = 'light' }) => (
  <Theme key={lang} as="html" lang={lang} mode={mode}>
    <head>
      <ThemeScript />
    </head>
    <body>{time}</body>
  </Theme>
);

/** Serves Page in a frame. That shares this page's storage, as another tab would. */
async function open(stored) {
  if (stored) localStorage.setItem('sheer-mode', stored);
  onTestFinished(() => localStorage.clear());
  const frame = render(<iframe srcDoc={renderToString(<Page />)} />).element as HTMLIFrameElement;
  await expect.poll(() => frame.contentDocument!.body?.textContent).toBe('1');
  const page = frame.contentDocument!;
  return { page, mode: () => page.documentElement.getAttribute('data-sheer-mode') };
}

test.each([
  ['a mismatch in hydration', { time: '2' }, { time: '2' }],
  ['a new key', {}, { lang: 'et', time: '2' }],
  ['a new mode prop', {}, { mode: 'system', time: '2' }],
])('the stored mode outlasts %s', async (_, first, second) => {
  const { page, mode } = await open('dark');
  const root = hydrateRoot(page, <Page {...first} />, { onRecoverableError() {} });
  await expect.poll(() => Object.keys(page.body).length).toBeGreaterThan(0);
  root.render(<Page {...second} />);
  await expect.poll(() => page.body.textContent).toBe('2');
  expect(mode()).toBe('dark');
  // React has its own notes on rendering a document anew.
  takeConsole();
});

test('it outlasts a new <html> element', async () => {
  const { page, mode } = await open('dark');
  page.documentElement.replaceWith(page.createElement('html'));
  await expect.poll(mode).toBe('dark');
  page.documentElement.removeAttribute('data-sheer-mode');
  await expect.poll(mode).toBe('dark');
});

test("it follows other tabs, and goes back to the page's own mode when they clear it", async () => {
  const { page, mode } = await open(undefined);
  page.documentElement.setAttribute('data-sheer-mode', 'system');
  localStorage.setItem('sheer-mode', 'dark');
  await expect.poll(mode).toBe('dark');
  localStorage.clear();
  await expect.poll(mode).toBe('system');
});

test.each(['dark', 'system'] as const)('a page in %s mode prints light', async (mode) => {
  needs('print');
  // In this order, since Firefox prefers light for as long as it prints.
  await emulateMedia({ colorScheme: 'dark' });
  await emulateMedia({ media: 'print' });
  const { element } = render(<Theme mode={mode} render={<Card />} />);
  expect(['color', 'backgroundColor', 'colorScheme'].map((key) => css(element, key))).toEqual([
    'rgb(26, 28, 35)',
    'rgb(255, 255, 255)',
    'light',
  ]);
});
