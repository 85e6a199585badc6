// Serves the built site to the test file that imports this, and opens its pages with the checkers loaded.
import { readdirSync } from 'node:fs';
import { HtmlValidate } from 'html-validate';
import { afterAll, inject } from 'vitest';
import { newPage } from '../../support/chromium.js';
import { serve } from '../../support/serve.js';

export const { folder, log } = inject('site');

export const filesEnding = (ending) =>
  readdirSync(folder, { recursive: true })
    .map(String)
    .filter((file) => file.endsWith(ending));

export const paths = filesEnding('index.html').map((file) => `/${file.replace('index.html', '')}`);

export const server = await serve(folder, { 'cache-control': 'max-age=3600' });
afterAll(server.close);

const validator = new HtmlValidate({
  extends: ['html-validate:standard', 'html-validate:a11y'],
  rules: {
    // Lists keep their role for Safari, as do react-day-picker's cells. The widgets follow ARIA patterns that no native element covers.
    'no-redundant-role': ['error', { exclude: ['list', 'separator', 'gridcell'] }],
    'prefer-native-element': ['error', { exclude: ['listbox', 'combobox', 'checkbox', 'list', 'listitem'] }],
  },
});

export async function faultsIn(html) {
  // React writes a script as the address of a form whose action is a function.
  const { results } = await validator.validateString(html.replace(/ action="javascript:[^"]*"/g, ''));
  return results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => `${ruleId}: ${message}`));
}

export const open = async (path, options = {}) => visit(await newPage({ reducedMotion: 'reduce', ...options }), path);

export async function visit(view, path) {
  const { page } = view;
  await page.goto(server.url + path.slice(1));
  // React marks the nodes that it has hydrated.
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('main')!).some((key) => key.startsWith('__react')),
  );
  await page.evaluate(() => document.fonts.ready);
  await page.addScriptTag({ url: `${server.url}checkers.js` });
  return {
    ...view,
    violations: () =>
      page.evaluate(async () =>
        (await window.axe.run({ resultTypes: ['violations'] })).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
        ),
      ),
    findings: () =>
      page.evaluate(() =>
        window.sheer
          .auditMarkup(document)
          .map(({ rule, element }) =>
            element.closest('#before') ? `before ${rule}` : `${rule}: ${element.outerHTML.slice(0, 200)}`,
          ),
      ),
    overflow: () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  };
}
