import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newPage } from '../support/chromium.js';
import { run } from '../support/run.js';
import { writeTree } from '../support/scratch.js';
import { asOurs, installedApp } from './app.js';
import { checkEdits, edit } from './edits.js';

const app = installedApp('webpack', [
  ...asOurs('react', 'react-dom'),
  'webpack@5',
  'webpack-cli@6',
  'webpack-dev-server@5',
  'css-loader@7',
  'mini-css-extract-plugin@2',
]);

async function buildAndOpen() {
  const output = app.run('webpack', ['--mode', 'production', '--no-optimization-minimize']);
  cpSync(join(app.folder, 'public'), join(app.folder, 'dist'), { recursive: true });
  return { output, ...(await app.open('dist')) };
}

test('a build has the rules that the app uses, through an alias too, and no others', async () => {
  const { css, output } = await buildAndOpen();
  expect([await css('main', 'padding'), await css('main', 'marginTop')]).toEqual(['3px', '32px']);
  expect(app.built('dist', '.css')).not.toMatch(/unused|sh-Button/);
  expect(output).not.toContain('WARNING');
});

test('a file that only webpack finds keeps its styles, and is named', async () => {
  writeTree(app.folder, { '.hidden/late.js': "export const look = { marginTop: 'xxxlarge' };" });
  edit(app.folder, 'src/index.js', "'looks'", "'late'");
  edit(app.folder, 'webpack.config.js', 'resolve: {', "resolve: { modules: ['node_modules', '.hidden'],");
  const { css, output } = await buildAndOpen();
  expect(output).toMatch(/had not read: \.hidden\/late\.js/);
  expect([await css('main', 'padding'), await css('main', 'marginTop')]).toEqual(['3px', '64px']);
});

test("builds at once each get their own tokens, and webpack's cache leads no later one to an old stylesheet", () => {
  function build(sizes) {
    const names = Object.keys(sizes);
    for (const name of names)
      writeTree(app.folder, {
        [`.brands/${name}.json`]: { space: { snug: { $type: 'dimension', $value: sizes[name] } } },
      });
    app.run('webpack', ['--config', 'brands.config.js'], { BRANDS: names.join(' ') });
    return names.map((name) => /--sheer-space-snug:(\w+)/.exec(app.built(`build/${name}`, '.css'))[1]);
  }
  expect(build({ moss: '1px', ocean: '2px' })).toEqual(['1px', '2px']);
  expect(build({ ocean: '3px' })).toEqual(['3px']);
});

test('a build that ships the packaged stylesheet stops, and gives the line to write', () => {
  edit(app.folder, 'src/index.js', 'sheer-ui/styles.css', '../node_modules/sheer-ui/dist/styles.css');
  const { status, output } = run(app.bin('webpack'), ['--mode', 'development'], app.folder);
  expect([status, output]).toEqual([
    1,
    expect.stringMatching(/packaged stylesheet.*snug[^]*import 'sheer-ui\/styles\.css'/),
  ]);
});

test('a broken token file fails the build with its message', () => {
  edit(app.folder, 'tokens.json', '"3px"', '"{gone}"');
  const { status, output } = run(app.bin('webpack'), ['--mode', 'development'], app.folder);
  expect([status, output]).toEqual([1, expect.stringMatching(/\[sheer\] tokens\.json.*gone/)]);
});

test('the development server follows edits', async () => {
  const view = await newPage();
  const { url } = await app.start('webpack', ['serve', '--mode', 'development', '--no-hot']);
  await view.page.goto(url);
  await checkEdits(app.folder, 'src/index.js', view);
});
