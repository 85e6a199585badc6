import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { newPage } from '../../support/chromium.js';
import { Conditions } from './apps/conditions.js';
import { sessionFor, stylesheetFor } from './build-app.js';

// This project's conditions are not this checkout's.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const conditions = {
  busy: '&[data-busy][data-busy="a&b;{"], .loading > &',
  icons: '& > svg',
  mark: '&::before',
  short: '@media (height < 40em)',
  grid: '@supports (display: grid)',
};
const files = { 'app.tsx': readFileSync('test/compiler/stylesheet/apps/conditions.tsx', 'utf8') };

test.each([true, false])('any condition holds on any prop, in order, with prune: %s', async (prune) => {
  const { page, css, gaps } = await newPage();
  const sheet = await stylesheetFor(files, { conditions }, { prune });
  await page.setContent(`<!doctype html><style>${sheet}</style>${renderToStaticMarkup(<Conditions />)}`);
  const paddings = async () => [await css('#order', 'paddingTop'), await css('#merged', 'paddingTop')];

  expect(await paddings()).toEqual(['4px', '2px']);
  await page.hover('#order');
  expect(await paddings()).toEqual(['8px', '2px']);
  await page.evaluate(() => (document.querySelector('#order')!.dataset.busy = 'a&b;{'));
  expect(await paddings()).toEqual(['16px', '2px']);
  await page.evaluate(() => document.body.classList.add('loading'));
  expect(await paddings()).toEqual(['16px', '32px']);

  expect([await css('#icons', 'width'), await css('svg', 'width'), await css('svg', 'borderTopWidth')]).toEqual([
    '64px',
    '16px',
    '2px',
  ]);
  expect([
    await css('#icons', 'borderTopWidth'),
    await css('svg', 'marginLeft'),
    await css('#icons', 'zIndex'),
  ]).toEqual(['0px', '3px', '5']);
  expect(await page.$eval('#icons', (node) => getComputedStyle(node, '::before').opacity)).toBe('0.25');

  // A child that a condition hides takes its gap with it.
  expect(await gaps('#stack')).toEqual([8]);
  await page.evaluate(() => document.querySelector('#stack')!.classList.add('loading'));
  expect(await css('#second', 'marginTop')).toBe('0px');
  await page.evaluate(() => document.querySelector('#stack')!.classList.remove('loading'));

  await page.setViewportSize({ width: 800, height: 300 });
  expect(await paddings()).toEqual(['24px', '32px']);
  expect([await css('#second', 'marginTop'), await css('#second', 'marginLeft')]).toEqual(['0px', '8px']);
});

test.each([
  ['& > svg', ':where(.sh-own_borderWidth-thin)>:where(svg){border-color:'],
  ['&:first-letter', '.sh-own_borderWidth-thin:first-letter{'],
  ['&[title="a  b"]', ':where([title="a  b"]).sh-own_borderWidth-thin{'],
])('a border under %s gives %s', async (own, rule) => {
  const app = `import { Box } from 'sheer-ui'; export default <Box borderWidth={{ own: 'thin' }} />;`;
  expect(await stylesheetFor({ 'app.tsx': app }, { conditions: { own } })).toContain(rule);
});

test.each([
  [{ a1: '&{} body' }, /could leave its rule/],
  [{ a1: '&[a' }, /could leave its rule/],
  [{ a1: '& /* a' }, /could leave its rule/],
  [{ a1: '&[a="b]' }, /could leave its rule/],
  [{ a1: '&[a="\\"]{}"]' }, /could leave its rule/],
  [{ a1: '&</style>' }, /could leave its rule/],
  [{ a1: '@media print; @import "a"' }, /could leave its rule/],
  [{ a1: ' ' }, /is empty/],
  [{ a1: '&:hover, body' }, /just one "&"/],
  [{ a1: ':not(&)' }, /just one "&"/],
  [{ a1: '&-other' }, /name right after/],
  [{ a1: '& >' }, /combinator/],
  [{ a1: '&:hover,' }, /is empty/],
  [{ a1: '&:' }, /not valid CSS/],
  [{ a1: '@layer a' }, /no @media, @container or @supports/],
  [{ hover: '&:hover' }, /already/],
  [{ 'data-busy': '&[a]' }, /cannot be part of a class/],
  [{ h: '&[a]' }, /cannot be part of a class/],
  [{ a1: 1 }, /each a string/],
])('%j stops the build', async (given, message) => {
  const failure = stylesheetFor({}, { conditions: given });
  await expect(failure).rejects.toThrow(message);
  await expect(failure).rejects.toThrow(/sheer\.config\.ts: conditions/);
});

test('the declarations open every prop to every condition', async () => {
  const declarations = async (config?) => {
    const session = sessionFor(files, config);
    await session.update();
    return readFileSync(join(session.out, 'tokens.d.ts'), 'utf8').replace(/\s+/g, ' ');
  };
  expect(await declarations()).toContain('Register { anyCondition: true; }');
  expect(await declarations({ conditions: { busy: '&[a]' } })).toContain(
    '{ condition: | "busy"; anyCondition: true; }',
  );
});
