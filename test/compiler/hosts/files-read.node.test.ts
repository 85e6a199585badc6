import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { sheer } from 'sheer-ui/vite';
import { expect, test } from 'vitest';
import { mustRun } from '../../support/run.js';
import { scratch, writeTree } from '../../support/scratch.js';
import { buildCss, framed, main, padded, paddingsIn, paddingsOf, serveCss } from './small-app.js';

/** The paddings for an app in `repository/app`, with these further files in it. */
async function read(files, options?) {
  const root = join(scratch({ 'repository/.git/HEAD': '', 'repository/app/main.js': main }), 'repository/app');
  return paddingsIn(await buildCss(writeTree(root, files), options));
}

const pair = { 'src/a.jsx': padded('small'), 'src/made/b.jsx': padded('large') };
const imports = { 'main.js': `${main} import './src/made/b.jsx';` };
const both = ['large', 'small'];

test.each([
  ['its own .gitignore', { '.gitignore': 'made' }, ['small']],
  ['a nested one', { 'src/.gitignore': '/made/' }, ['small']],
  ["the repository's", { '../.gitignore': 'app/src/made' }, ['small']],
  ['a negation', { '.gitignore': '*.jsx\n!a.jsx' }, ['small']],
  ['a negation in a nearer file', { '.gitignore': '*.jsx', 'src/made/.gitignore': '!b.jsx' }, ['large']],
  ['a folder that a nearer file brings back', { '../.gitignore': 'made/', 'src/.gitignore': '!made/' }, both],
  ['no negation inside an ignored folder', { '.gitignore': 'made/\n!b.jsx' }, ['small']],
  ['nothing above the repository', { '../../.gitignore': 'made' }, both],
  ['no rule that ignores the app itself', { '../.gitignore': 'app' }, both],
  ['no rule for a file that is imported', { '.gitignore': 'made', ...imports }, both],
])('what is read follows %s', async (_, files, paddings) => {
  expect(await read({ ...pair, ...files })).toEqual(paddings);
});

test.each([
  ['src', ['small']],
  ['src/made', both],
  ['src/made/b.jsx', both],
  ['**/b.jsx', both],
])('content: %s takes in what git ignores only if it names nothing else', async (pattern, paddings) => {
  expect(await read({ ...pair, '.gitignore': 'made' }, { content: [pattern] })).toEqual(paddings);
});

test.each(['src/made', 'src/made/b.jsx', '**/b.*'])(
  'exclude: %s leaves a file out unless it is imported',
  async (pattern) => {
    const options = { exclude: [pattern] };
    expect([await read(pair, options), await read({ ...pair, ...imports }, options)]).toEqual([['small'], both]);
  },
);

test('an exclude that is no path or glob is refused', async () => {
  await expect(read(pair, { exclude: [/stories/] })).rejects.toThrow(/"exclude" takes .* \/stories\/ is none/);
});

test('the command leaves out what git ignores, and --exclude', () => {
  const root = scratch({ ...pair, '.gitignore': 'made', 'src/c.jsx': padded('none'), 'src/d.jsx': padded('medium') });
  const args = ['build', '--content', 'src/**/*.jsx', '--exclude', 'src/c.jsx', 'src/d.jsx'];
  mustRun(process.execPath, [resolve('dist/cli.js'), ...args], root);
  expect(paddingsOf(root, 'src/sheer/styles.css')).toEqual(['small']);
});

test('a server follows .gitignore, and an ignored file that comes after its import', async () => {
  const root = scratch({ ...pair, 'main.js': main, '.gitignore': 'late.jsx', 'uses.js': "import './late.jsx';" });
  const css = await serveCss(root);
  const paddings = async () => paddingsIn(await css());
  expect(await paddings()).toEqual(both);
  writeTree(root, { 'late.jsx': padded('none') });
  await expect.poll(paddings).toEqual(['large', 'none', 'small']);
  writeTree(root, { '.gitignore': 'late.jsx\nmade' });
  await expect.poll(paddings).toEqual(['none', 'small']);
});

test.each([
  ['node_modules', 'app/node_modules', 'elsewhere', 'app', 'app/a.jsx'],
  ['the root', 'link', 'app', 'link', 'app/a.jsx'],
  ['a folder of source', 'app/shared', 'elsewhere', 'app', 'elsewhere/a.jsx'],
])("Vite's server follows an edit where %s is a symlink", async (_, link, target, root, file) => {
  const folder = scratch({ 'app/main.js': main, [file]: padded('small') });
  mkdirSync(join(folder, target), { recursive: true });
  symlinkSync(join(folder, target), join(folder, link));
  const css = await serveCss(join(folder, root));
  expect(paddingsIn(await css())).toEqual(['small']);
  // A watcher takes a moment to reach a folder behind a link, so the edit is repeated.
  async function edited() {
    const paddings = paddingsIn(await css());
    writeTree(folder, { [file]: padded('large') });
    return paddings;
  }
  await expect.poll(edited, { interval: 300 }).toEqual(['large']);
});

test("Vite's aliases are followed without its deprecated createResolver", async () => {
  const root = scratch({ 'main.js': main, 'uses.js': "import 'hidden';", '.hidden/a.jsx': padded('small') });
  // Vite calls it too, for stylesheets.
  const callers: string[] = [];
  function configResolved(config) {
    const { createResolver } = config;
    config.createResolver = (options) => {
      callers.push(new Error().stack!.split('\n')[2]);
      return createResolver.call(config, options);
    };
  }
  const plugins = [{ name: 'spy', configResolved }, sheer()];
  const css = await buildCss(root, {}, { plugins, resolve: { alias: { hidden: join(root, '.hidden/a.jsx') } } });
  expect([paddingsIn(css), callers.filter((caller) => !/node_modules.vite/.test(caller))]).toEqual([['small'], []]);
});

test.each([
  ['src/index.jsx', true],
  ['index.jsx', true],
  ['src/frame/index.jsx', false],
])("a component in %s is open to callers outside the app, as a library's entry: %s", async (file, isOpen) => {
  const paddings = await read({
    [file]: framed,
    'frame.stories.jsx': `import { Frame } from './${file}'; export const Story = () => <Frame room="small" />;`,
  });
  expect([paddings.includes('small'), paddings.includes('large')]).toEqual([true, isOpen]);
});
