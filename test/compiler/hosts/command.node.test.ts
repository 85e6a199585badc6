import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { sheer as plugin } from 'sheer-ui/vite';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { mustRun, run } from '../../support/run.js';
import { scratch, writeTree } from '../../support/scratch.js';
import { start } from '../../support/start.js';
import { resolver, token } from '../tokens/read.js';

const cli = resolve('dist/cli.js');
const sheer = (folder, ...args) => run(process.execPath, [cli, ...args], folder);
const text = (...path) => readFileSync(join(...path), 'utf8');
const brand = (value) => ({ color: { brand: token(value, 'color') } });
const buildWith = (root, options) =>
  build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [plugin(options)],
    build: { write: false, rolldownOptions: { input: join(root, 'app.js') } },
  });

test('with no config, the stylesheets equal the packaged ones', () => {
  const folder = scratch();
  expect(sheer(folder, 'build', '--out', 'made').status).toBe(0);
  for (const name of ['styles.css', 'styles.layer.css'])
    expect(text(folder, 'made', name) === text('dist', name)).toBe(true);
});

test('it says what it read, left out and wrote, and writes into src', () => {
  const folder = scratch({
    'a.json': { gap: token('4px', 'dimension'), dash: token('dashed', 'strokeStyle') },
    'src/app.ts': '',
  });
  expect(sheer(folder, 'build', 'a.json').output.replace(/ \([\d.]+ kB.*/g, '')).toBe(
    'Read 1 file (token files): 1 token.\n  space 1\nLeft out 1 token:\n  a.json: dash: no scale takes the type "strokeStyle".\nWrote src/sheer/styles.css\nWrote src/sheer/styles.layer.css\nWrote src/sheer/tokens.d.ts\n',
  );
});

test('--help and --version', () => {
  expect(sheer('.', '--help')).toEqual({ status: 0, output: expect.stringMatching(/^Usage: sheer build[^]*--watch/) });
  expect(sheer('.', '--version').output.trim()).toBe(JSON.parse(text('package.json')).version);
});

test.each([
  [['bild'], {}, /no command "bild"/],
  [['build', '--otu', 'x'], {}, /Unknown option '--otu'/],
  [['build', '--out'], {}, /argument missing/],
  [['build', 'gone.json'], {}, /gone\.json: no token file/],
  [['build', '--content', 'app/**'], {}, /matches no file/],
  [['build', '--exclude', 'a.jsx'], {}, /--content, which was not given/],
  [['build', '--content', 'a.jsx', '--exclude', '*.jsx'], { 'a.jsx': '' }, /leaves no file/],
  [['build', '--content', 'a.jsx', '--exclude', '!b.jsx'], { 'a.jsx': '' }, /"exclude" takes files, folders and globs/],
  [['types', '--watch'], {}, /takes no --content, --exclude or --watch/],
  [['build', '--out', 'file/x'], { file: '' }, /could not be written/],
  [['build'], { 'sheer.config.ts': 'export default {' }, /sheer\.config\.ts: it failed to load/],
  [['build'], { 'sheer.config.ts': 'export const a = 1' }, /no config as its default export/],
])('%j fails with a message and no stack trace', (args, files, message) => {
  const { status, output } = sheer(scratch(files), ...args);
  expect([status, output]).toEqual([1, expect.stringMatching(message)]);
  expect(output.trim().split('\n')).toHaveLength(2);
});

test('types writes only the declarations, and they are those of a plugin', async () => {
  const config = "export default { conditions: { busy: '&[data-busy]' } }";
  const root = scratch({ 'tokens/a.json': brand('red'), 'sheer.config.mjs': config, 'app.js': '' });
  expect(sheer(root, 'types', 'tokens').output).toMatch(/^Wrote sheer\/tokens\.d\.ts .*\n$/);
  const types = text(root, 'sheer/tokens.d.ts');
  expect([readdirSync(join(root, 'sheer')), types]).toEqual([['tokens.d.ts'], expect.stringContaining('busy')]);
  rmSync(join(root, 'sheer'), { recursive: true });
  await buildWith(root, { sources: 'tokens' });
  expect(text(root, 'sheer/tokens.d.ts')).toBe(types);
});

test("only --content needs oxc's native binaries", () => {
  const folder = scratch({
    'tokens/a.json': brand('red'),
    'sheer.config.ts': 'export default {}',
    'app.jsx': '',
    'without-oxc.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
    'hooks.mjs': `export function resolve(specifier, context, next) {
      if (specifier.includes('oxc-')) throw new Error('No native binary.');
      return next(specifier, context);
    }`,
  });
  const withoutOxc = (...args) => run(process.execPath, ['--import', './without-oxc.mjs', cli, ...args], folder);
  expect([withoutOxc('build', 'tokens').status, withoutOxc('types', 'tokens').status]).toEqual([0, 0]);
  expect(withoutOxc('build', 'tokens', '--content', 'app.jsx').output).toContain('No native binary.');
});

test('a failed build leaves the last good output whole', () => {
  const folder = scratch({ 'a.json': brand('red') });
  const output = () =>
    readdirSync(join(folder, 'sheer'))
      .map((name) => text(folder, 'sheer', name))
      .join();
  sheer(folder, 'build', 'a.json');
  const good = output();
  writeTree(folder, { 'a.json': brand('{gone}') });
  expect([sheer(folder, 'build', 'a.json').status, output() === good]).toEqual([1, true]);
});

test('a build that is not given the sources stops, and its fix works when pasted', () => {
  const folder = scratch({ 'my tokens/a.json': brand('red'), 'app.tsx': '<Box color="brand" />' });
  const args = ['--out', 'made/here', '--content', 'app.tsx'];
  const hasBrand = () => text(folder, 'made/here/styles.css').includes('color-brand:');
  sheer(folder, 'build', 'my tokens', ...args);

  writeTree(folder, { 'sheer.config.mjs': 'export default { tokens: { space: { gutter: 20 } } }' });
  const { status, output } = sheer(folder, 'build', ...args);
  expect([status, output, hasBrand()]).toEqual([
    1,
    expect.stringMatching(/would replace them with the defaults/),
    true,
  ]);
  const pasted = /sheer (build .*)/.exec(output)[1];
  expect([run('sh', ['-c', `"${process.execPath}" "${cli}" ${pasted}`], folder).status, hasBrand()]).toEqual([0, true]);

  rmSync(join(folder, 'made/here/tokens.d.ts'));
  expect([sheer(folder, 'build', ...args).status, hasBrand()]).toEqual([0, false]);
});

test('so does one that finds types that do not say where they came from', () => {
  const types = "import 'sheer-ui';\ndeclare module 'sheer-ui' {\n  interface Register {\n    color: 'brand';\n  }\n}";
  const folder = scratch({ 'sheer/tokens.d.ts': types, 'app.tsx': '' });
  expect(sheer(folder, 'build', '--content', 'app.tsx').output).toMatch(/Give the token files or the config/);
  expect(text(folder, 'sheer/tokens.d.ts')).toBe(types);
});

test('so does the Vite plugin', async () => {
  const root = scratch({ 'tokens/a.yaml': 'brand: { $type: color, $value: red }', 'app.js': '' });
  await buildWith(root, { sources: 'tokens' });
  const error = await buildWith(root, {}).catch((thrown) => thrown);
  await buildWith(root, { sources: JSON.parse(/sheer\(\{ sources: (.*) \}\)/.exec(error.message)[1]) });
  expect(text(root, 'sheer/tokens.d.ts')).toContain('"brand"');
});

test('--watch follows token files, the config and its imports, and outlives an error', async () => {
  const config = (extra) =>
    `import { gap } from './gap.ts'; export default { sources: 'tokens', tokens: { space: { gap, ${extra} } } }`;
  const folder = scratch({
    'tokens/a.json': brand('red'),
    'gap.ts': 'export const gap = 1',
    'sheer.config.ts': config(''),
  });
  const { log } = start(process.execPath, [cli, 'build', '--watch'], folder);
  const builds = (files, expected) => {
    writeTree(folder, files);
    return expect.poll(() => text(folder, 'sheer/styles.css').includes(expected)).toBe(true);
  };

  await expect.poll(log).toContain('Watching');
  writeTree(folder, { 'tokens/a.json': '{' });
  await expect.poll(log).toContain('not valid JSON');
  await builds({ 'tokens/a.json': brand('blue') }, 'color-brand:#0000ff');
  await builds({ 'tokens/new.json': { color: { fresh: token('red', 'color') } } }, 'color-fresh:');
  await builds({ 'gap.ts': 'export const gap = 7' }, 'space-gap:7px');
  await builds({ 'sheer.config.ts': config('more: 9') }, 'space-more:9px');
});

test('a whole stylesheet is made piece by piece in little memory, and the summary then points to the build step', () => {
  const colors = Array.from({ length: 1500 }, (_, index) => [
    `c${index}`,
    token(`#${(0x100 + index).toString(16)}`, 'color'),
  ]);
  const folder = scratch({ 'a.json': Object.fromEntries(colors) });
  const output = mustRun(process.execPath, ['--max-old-space-size=150', cli, 'build', 'a.json'], folder);
  expect(output).toMatch(/The stylesheet is \d\d\.\d MB[^]*--content/);
  expect(text(folder, 'sheer/styles.css')).toContain('.sh-h_background-c1499');
});

test('themes whose values would not fit in memory stop the build before it runs out', () => {
  const aliases = Array.from({ length: 2000 }, (_, index) => [`c${index}`, token('{color.brand}', 'color')]);
  const contexts = Array.from({ length: 60 }, (_, index) => [`t${index}`, brand(`#${0x100 + index}`)]);
  const file = resolver([brand('red'), Object.fromEntries(aliases)], { tenant: Object.fromEntries(contexts) });
  const { status, output } = run(
    process.execPath,
    ['--max-old-space-size=150', cli, 'build', 'a.json'],
    scratch({ 'a.json': file }),
  );
  expect([status, output]).toEqual([1, expect.stringMatching(/120,060 values[^]*--max-old-space-size=1024/)]);
});
