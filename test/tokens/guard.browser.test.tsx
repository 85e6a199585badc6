// The guard against the browser's own parser.
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { Box } from 'sheer-ui';
import { expect, test } from 'vitest';
import { staysInDeclaration } from '../../src/tokens/guard.js';
import { css } from '../support/page.js';
import { render } from '../support/render.js';

const pieces = [
  ...'"\'()[]{};!\\/* \n\f\r\t,#@-.a1é\0\u00a0'.split(''),
  'url(',
  'URL(',
  'url("',
  '")',
  '/*',
  '*/',
  '</style>',
  '<!--',
  '\\75 ',
  '"a;b"',
  'url(a;b)',
  '--leak:1',
];

test('no value that the guard passes leaves its declaration', () => {
  const texts = fc.sample(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }), {
    seed: 5,
    numRuns: 60_000,
  });
  const passed = [...new Set(texts.map((parts) => parts.join('')))].filter(staysInDeclaration);
  expect(passed.filter((value) => value.includes(';')).length).toBeGreaterThan(300);

  const sheet = new CSSStyleSheet();
  const host = document.createElement('template');
  const escaped = passed.filter((value) => {
    host.innerHTML = `<style>a{--value:${value};--after:1}b{--next:1}</style>`;
    sheet.replaceSync(host.content.firstChild!.textContent!);
    const names = [...sheet.cssRules].map(({ style }) => [...style].filter((name) => name !== '--value').join());
    return host.content.childNodes.length !== 1 || names.join() !== '--after,--next';
  });
  expect(escaped).toEqual([]);
});

test.each([
  "url('data:image/svg+xml;base64,PHN2Zy8+')",
  'url(data:image/png;base64,iVBORw0KGgo=)',
  `url("data:image/svg+xml;utf8,<svg xmlns='http://www.w3.org/2000/svg'><text>{a}!</text></svg>")`,
  'url("/a/*/b.png")',
  'url("a\\"b.png")',
])('%s is a value like any other, on a server too', (url) => {
  const node = <Box background={`[${url}]`} />;
  const served = render(<div dangerouslySetInnerHTML={{ __html: renderToStaticMarkup(node) }} />).element.firstChild;
  const plain = render(<div style={{ background: url }} />).element;
  expect(css(plain, 'backgroundImage')).toContain('url(');
  for (const element of [render(node).element, served])
    expect(css(element, 'backgroundImage')).toBe(css(plain, 'backgroundImage'));
});
