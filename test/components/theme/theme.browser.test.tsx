import { memo } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Badge, Box, Button, Card, getThemeMode, Link, setThemeMode, Theme, ThemeScript } from 'sheer-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { takeConsole } from '../../support/clean-console.js';
import { contrast } from '../../support/contrast.js';
import { needs } from '../../support/engine.js';
import { addStylesheet, css, emulateMedia, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const [white, darkSurface] = ['rgb(255, 255, 255)', 'rgb(24, 26, 32)'];
const surfaceOf = (id) => css(byId(id), 'backgroundColor');
const tones = ['accent', 'positive', 'caution', 'critical'] as const;

test('with no Theme the page is light, whatever the device or the host prefers', async () => {
  await emulateMedia({ colorScheme: 'dark' });
  addStylesheet(':root{color-scheme:dark}', 'after');
  render(<Card id="card" />);
  expect(surfaceOf('card')).toBe(white);
});

test('the nearest mode wins, for aliases too, and a Theme without one inherits', () => {
  render(
    <Theme mode="dark" id="outer">
      <Card id="a" />
      <Theme mode="light">
        <Card id="b" />
        <Theme mode="dark">
          <Theme id="inner">
            <Card id="c" />
          </Theme>
        </Theme>
      </Theme>
    </Theme>,
  );
  expect(['a', 'b', 'c'].map(surfaceOf)).toEqual([darkSurface, white, darkSurface]);
  for (const id of ['a', 'b', 'c']) expect(tokenColor('focus', byId(id))).toBe(tokenColor('accent', byId(id)));
  expect(['color', 'backgroundColor', 'colorScheme'].map((key) => css(byId('inner'), key))).toEqual([
    tokenColor('text', byId('a')),
    tokenColor('canvas', byId('a')),
    'dark',
  ]);
});

test('system follows the device, inside another mode too', async () => {
  render(
    <Theme mode="dark">
      <Theme mode="system">
        <Card id="card" />
      </Theme>
    </Theme>,
  );
  await emulateMedia({ colorScheme: 'light' });
  expect(surfaceOf('card')).toBe(white);
  await emulateMedia({ colorScheme: 'dark' });
  expect(surfaceOf('card')).toBe(darkSurface);
});

test('a change of theme re-renders no descendant', () => {
  const renders = vi.fn(() => <Card id="card" />);
  const Child = memo(renders);
  const view = render(
    <Theme mode="light">
      <Child />
    </Theme>,
  );
  view.rerender(
    <Theme mode="dark" tokens={{ space: { medium: '5px' } }}>
      <Child />
    </Theme>,
  );
  expect([surfaceOf('card'), css(byId('card'), 'padding'), renders.mock.calls.length]).toEqual([darkSurface, '5px', 1]);
});

describe('run-time tokens', () => {
  test('reach aliases, outlive a change of mode, and yield to nearer ones', () => {
    render(
      <Theme id="a" tokens={{ color: { accent: '#0a7', surface: { light: 'red', dark: 'blue' } } }}>
        <Theme id="b" mode="dark">
          <Theme id="c" tokens={{ color: { accent: 'black' } }} />
        </Theme>
      </Theme>,
    );
    const colors = (name) => ['a', 'b', 'c'].map((id) => tokenColor(name, byId(id)));
    expect(colors('focus')).toEqual(['rgb(0, 170, 119)', 'rgb(0, 170, 119)', 'rgb(0, 0, 0)']);
    expect(colors('surface')).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 0, 255)']);
  });

  test('are dropped where they could leave their declaration', () => {
    expect(renderToStaticMarkup(<Theme tokens={{ color: { accent: 'red;top:0' }, 'x;top:0': { a: '1' } }} />)).toBe(
      '<div class="sh-Theme"></div>',
    );
    expect(takeConsole()).toEqual([
      expect.stringMatching(/dropped tokens.color.accent/),
      expect.stringMatching(/no scale/),
    ]);
  });
});

test('the script applies a stored mode before the body is parsed', async () => {
  const storageKey = '</script>"';
  onTestFinished(() => {
    localStorage.clear();
    document.documentElement.removeAttribute('data-sheer-mode');
  });
  setThemeMode('dark', { storageKey });
  render(<Card id="card" />);
  expect([getThemeMode(), surfaceOf('card')]).toEqual(['dark', darkSurface]);

  const page = renderToStaticMarkup(
    <Theme as="html" mode="light">
      <head>
        <meta httpEquiv="Content-Security-Policy" content="script-src 'nonce-n'" />
        <ThemeScript nonce="n" storageKey={storageKey} />
      </head>
      <body>
        <script nonce="n">{'document.title = document.documentElement.dataset.sheerMode'}</script>
      </body>
    </Theme>,
  );
  const { element } = render(<iframe srcDoc={page} />);
  await expect.poll(() => element.contentDocument.title).toBe('dark');
});

describe.each(['light', 'dark'] as const)('WCAG AA in %s mode', (mode) => {
  test('for every pair of tokens', () => {
    const { element } = render(<Theme mode={mode} />);
    const surfaces = ['canvas', 'surface', 'surfaceMuted'];
    const pairs = [
      ...surfaces.flatMap((back) => ['text', 'textMuted', ...tones].map((fore) => [fore, back, 4.5])),
      ...tones.flatMap((tone) => [tone, 'text', 'textMuted'].map((fore) => [fore, `${tone}Subtle`, 4.5])),
      ...tones.map((tone) => [`on${tone[0].toUpperCase()}${tone.slice(1)}`, tone, 4.5]),
      ...surfaces.flatMap((back) => ['focus', 'borderStrong'].map((fore) => [fore, back, 3])),
    ];
    expect(
      pairs.filter(
        ([fore, back, least]) => contrast(tokenColor(fore, element), tokenColor(back, element)) < Number(least),
      ),
    ).toEqual([]);
  });

  test('for every button at rest and pressed, and every badge', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    const { element } = render(
      <Theme mode={mode}>
        {['neutral', ...tones].flatMap((tone) =>
          ['solid', 'soft'].flatMap((variant) =>
            [Button, Badge].map((Part) => (
              <Part key={Part.displayName + tone + variant} tone={tone} variant={variant}>
                x
              </Part>
            )),
          ),
        )}
      </Theme>,
    );
    for (const part of element.children) {
      const ratio = () => contrast(css(part, 'color'), css(part, 'backgroundColor'));
      expect(ratio(), part.className).toBeGreaterThanOrEqual(4.5);
      if (part.localName !== 'button') continue;
      await userEvent.hover(part);
      await commands.mouseButton('down');
      const pressed = ratio();
      await commands.mouseButton('up');
      expect(pressed, `pressed ${part.className}`).toBeGreaterThanOrEqual(4.5);
    }
  });
});

test('focus and edges stay visible in forced colours', async () => {
  needs('forcedColors');
  await emulateMedia({ forcedColors: 'active' });
  const { element } = render(
    <Box>
      <Button>a</Button>
      <Link href="#">b</Link>
      <Card as="a" href="#" variant="subtle">
        c
      </Card>
    </Box>,
  );
  for (const control of element.children) {
    await userEvent.tab();
    expect([css(control, 'outlineStyle'), css(control, 'outlineWidth')]).toEqual(['solid', '2px']);
    expect(css(control, 'borderTopColor')).not.toMatch(/, 0\)$/);
  }
  expect([...element.children].map((control) => css(control, 'borderTopWidth'))).toEqual(['1px', '0px', '1px']);
});

test('nothing moves under reduced motion', async () => {
  const { element } = render(<Button />);
  expect(css(element, 'transitionDuration')).toMatch(/0\.12s/);
  await emulateMedia({ reducedMotion: 'reduce' });
  expect(css(element, 'transitionDuration')).toBe('0s');
});
