import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { HtmlValidate } from 'html-validate';
import { renderToStaticMarkup } from 'react-dom/server';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { newPage } from '../support/chromium.js';
import { mustRun } from '../support/run.js';
import { scratch } from '../support/scratch.js';
import { serve } from '../support/serve.js';
import { ControlsPage } from './controls-page.js';

const controls = 'Checkbox Disclosure Field Input Radio Select Spinner Switch Table Textarea'.split(' ');

test.each([false, true])('their HTML is valid, troubled: %s', async (troubled) => {
  const validator = new HtmlValidate({ extends: ['html-validate:standard', 'html-validate:a11y'] });
  const { results } = await validator.validateString(renderToStaticMarkup(<ControlsPage troubled={troubled} />));
  expect(results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => `${ruleId}: ${message}`))).toEqual([]);
});

test('with no script the form checks itself, and submits', async () => {
  const html = `<!doctype html><style>${readFileSync('dist/styles.css', 'utf8')}</style>${renderToStaticMarkup(<ControlsPage />)}`;
  const server = await serve(scratch({ 'index.html': html }));
  onTestFinished(server.close);
  const { page } = await newPage({ javaScriptEnabled: false, reducedMotion: 'reduce' });
  await page.goto(server.url);

  await page.getByRole('button', { name: 'Order' }).click();
  const edge = await page.getByLabel('Name').evaluate((node) => getComputedStyle(node).borderTopColor);
  expect([page.url(), edge]).toEqual([server.url, 'rgb(182, 31, 51)']);

  await page.getByLabel('Name').fill('Ann');
  await page.getByLabel('Colour').selectOption('green');
  for (const text of ['Gift', 'Fast', 'Prices']) await page.getByText(text).click();
  await page.getByRole('switch').click();
  await page.getByRole('rowheader', { name: 'Hat' }).waitFor();
  await page.getByRole('button', { name: 'Order' }).click();
  await page.waitForURL(`${server.url}?name=Ann&notes=&colour=green&gift=on&speed=fast&news=on`);
});

/** The JavaScript and the pruned CSS of an app that imports some names. */
async function costOf(names, entry = 'index') {
  const folder = scratch({ 'app.js': `export { ${names.join(', ')} } from '${resolve(`dist/${entry}.js`)}';` });
  mustRun(process.execPath, [resolve('dist/cli.js'), 'build', '--content', 'app.js'], folder);
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      lib: { entry: join(folder, 'app.js'), formats: ['es'] },
      rolldownOptions: { external: [/^react/, /^@ariakit/], checks: { moduleLevelDirective: false } },
    },
  });
  return { js: output[0].code, css: readFileSync(join(folder, 'sheer/styles.css'), 'utf8') };
}

const namedIn = (text) => [...controls, 'Tab', 'Toggle'].filter((name) => new RegExp(`sh-${name}\\b`).test(text));

test('an app that imports none of them pays nothing', async () => {
  const { js, css } = await costOf(['Button', 'Card', 'Stack', 'Text']);
  expect([namedIn(js), namedIn(css)]).toEqual([[], []]);
  expect(js).not.toMatch(/useId|indeterminate|sizeAttribute|console\./);
  expect(css).not.toMatch(/--sh-(arrow|cell|edge)/);
});

test('an app pays for those that it imports, which load no Ariakit', async () => {
  const some = await costOf(['Field', 'inputProps']);
  expect([namedIn(some.js), namedIn(some.css)]).toEqual([
    ['Field', 'Input'],
    ['Field', 'Input'],
  ]);
  const all = await costOf(controls);
  expect([namedIn(all.js), namedIn(all.css)]).toEqual([controls, controls]);
  expect(all.js).not.toContain('ariakit');
});

test('a Toggle brings the look of the Button that it renders, and its hook does not', async () => {
  const [component, hook] = [await costOf(['Toggle'], 'toggle'), await costOf(['useToggle'], 'toggle')];
  const hasButton = (css) => css.includes('.sh-Button{');
  expect([namedIn(component.css), hasButton(component.css)]).toEqual([['Toggle'], true]);
  expect([namedIn(hook.css), hasButton(hook.css), hook.js.includes('sh-Button')]).toEqual([['Toggle'], false, false]);
});
