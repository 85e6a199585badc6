import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { mustRun, run } from '../support/run.js';
import { removeFolder } from '../support/temp-folder.js';
import { asOurs, install, installedApp } from './app.js';

const app = installedApp('wrappers', [
  ...asOurs('react', 'react-dom', '@types/react', '@types/react-dom', 'typescript', 'vite'),
  'jest@30',
  'jest-environment-jsdom@30',
]);

// The app gets the library as a tarball, with the declarations that TypeScript emitted for it, and not its source.
beforeAll(() => {
  const library = join(app.folder, 'library');
  app.run('tsc', ['-p', library]);
  mustRun('npm', ['pack', '--silent', '--pack-destination', app.folder], library);
  removeFolder(library);
  install(app.folder, ['./house-ui-1.0.0.tgz']);
});

test("the library's declarations name only Sheer's entries", () => {
  expect(app.built('node_modules/house-ui', '.d.ts')).not.toMatch(/sheer-ui\/dist|node_modules/);
});

test.each([
  ['bundler', ['--module', 'preserve']],
  ['node16, from CommonJS', ['--module', 'node16']],
  ['node10', ['--module', 'commonjs', '--moduleResolution', 'node10', '--ignoreDeprecations', '6.0']],
])('the app type-checks under %s', (_, flags) => {
  expect(run(app.bin('tsc'), flags, app.folder)).toEqual({ status: 0, output: '' });
});

test('the wrappers run in a Vite app, which gets one copy of Sheer', async () => {
  app.run('vite', ['build']);
  expect(app.built('dist', '.js').match(/sheer-ui\.registry/g)).toHaveLength(1);

  const { page } = await app.open('dist');
  expect(await page.locator('main > #row').evaluate((row) => getComputedStyle(row).padding)).toBe('8px');
  expect(await page.getByRole('link').textContent()).toBe('Save now');
  await page.getByRole('button', { name: 'Actions' }).click();
  await expect.poll(() => page.getByRole('menuitem', { name: 'Rename' }).isVisible()).toBe(true);
});

test('Jest loads the entries and runs the wrappers, with no transform settings', () => {
  const { status, output } = run(app.bin('jest'), ['--testMatch', '**/*.spec.cjs'], app.folder);
  expect(output).toMatch(/Tests: +(\d\d) passed, \1 total/);
  expect(output).not.toContain('console.');
  expect(status).toBe(0);
});
