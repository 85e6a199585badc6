import { renderToStaticMarkup } from 'react-dom/server';
import { Box, Theme } from 'sheer-ui';
import { beforeEach, expect, test, vi } from 'vitest';
import { newPage } from '../../support/chromium.js';
import { commandSheet } from './build-app.js';

// These projects' names are not this checkout's.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const pageOf = (css, node) => `<!doctype html><style>${css}</style>${renderToStaticMarkup(node)}`;

test('awkward names give distinct, working classes and variables', async () => {
  const names = ['-1', '1', '1.5', '15', '1_5', '1/2', 'très grand', 'a"b', '😀'];
  const { page } = await newPage();
  await page.setContent(
    pageOf(
      commandSheet({ tokens: { space: Object.fromEntries(names.map((name, index) => [name, index + 1])) } }),
      names.map((name) => <Box key={name} padding={{ tablet: name }} />),
    ),
  );
  expect(await page.$$eval('div', (nodes) => nodes.map((node) => getComputedStyle(node).padding))).toEqual(
    names.map((_, index) => `${index + 1}px`),
  );
});

test('named themes and modes nest independently, for aliases too', async () => {
  const css = commandSheet({
    tokens: { color: { ink: { light: '#001', dark: '#002' }, link: '{color.ink}', flat: '#003' } },
    themes: {
      'Brand "A"': { color: { ink: { light: '#004', dark: '#005' }, flat: '{color.link}' }, space: { medium: 5 } },
      b: { color: { link: '#006' } },
    },
  });
  const cases = [
    [[{ name: 'Brand "A"' }], '4 4 5px'],
    [[{ name: 'Brand "A"' }, { mode: 'dark' }], '5 5 5px'],
    [[{ mode: 'dark' }, { name: 'Brand "A"' }], '5 5 5px'],
    [[{ mode: 'dark', name: 'Brand "A"' }, { mode: 'light' }, {}], '4 4 5px'],
    [[{ name: 'Brand "A"' }, { name: 'b' }], '6 3 16px'],
    [[{ name: 'Brand "A"', mode: 'dark' }, { name: 'default' }], '2 3 16px'],
  ];
  const nest = (themes) =>
    themes.reduceRight(
      (inner, props) => <Theme {...props}>{inner}</Theme>,
      <Box as="p" color="link" background="flat" padding="medium" />,
    );
  const { page } = await newPage();
  await page.setContent(
    pageOf(
      css,
      cases.map(([themes], key) => <div key={key}>{nest(themes)}</div>),
    ),
  );
  const seen = await page.$$eval('p', (nodes) =>
    nodes
      .map((node) => getComputedStyle(node))
      .map(
        (style) =>
          `${parseInt(style.color.slice(10)) / 17} ${parseInt(style.backgroundColor.slice(10)) / 17} ${style.padding}`,
      ),
  );
  expect(seen).toEqual(cases.map(([, expected]) => expected));
});

test('a font token sets all five properties, a longhand beats it, and breakpoints can move', async () => {
  const css = commandSheet({
    breakpoints: { tablet: 300 },
    tokens: { font: { wide: { fontFamily: 'serif', fontSize: 30, fontWeight: 700, lineHeight: 2, letterSpacing: 3 } } },
  });
  const view = await newPage({ viewport: { width: 320, height: 400 } });
  await view.page.setContent(pageOf(css, <Box fontWeight="medium" font={{ tablet: 'wide' }} />));
  expect([await view.css('div', 'font'), await view.css('div', 'letterSpacing')]).toEqual([
    '500 30px / 60px serif',
    '3px',
  ]);
});
