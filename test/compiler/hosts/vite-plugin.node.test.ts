import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { sheer } from 'sheer-ui/vite';
import { build, createLogger, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { newPage } from '../../support/chromium.js';
import { scratch, writeTree } from '../../support/scratch.js';

const main = (before, props) => `
  import 'sheer-ui/styles.css';
  import { createRoot } from 'react-dom/client';
  import { Box, Badge, Card } from 'sheer-ui';
  ${before}
  createRoot(document.getElementById('root')).render(<Box as="main" ${props} />);`;

/** An app in the folder `app` of a workspace, with what Vite has logged. */
function appOf(files, config = {}) {
  const folder = scratch({
    'app/index.html': '<div id="root"></div><script type="module" src="/main.jsx"></script>',
    'app/sheer.config.js':
      "export default { tokens: { color: { late: '#00a' } }, conditions: { busy: '&[data-busy]' } }",
    ...files,
  });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  for (const name of ['react', 'react-dom'])
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
  symlinkSync(resolve('.'), join(folder, 'node_modules/sheer-ui'));
  const logged: string[] = [];
  const log = (message) => void logged.push(message);
  const customLogger = { ...createLogger('silent'), warn: log, error: log };
  const root = join(folder, 'app');
  return {
    folder,
    root,
    logged,
    options: { root, configFile: false, customLogger, ...config, plugins: [sheer(), ...(config.plugins ?? [])] },
  };
}

async function builtCss({ options }) {
  const { output } = await build({
    ...options,
    build: { write: false, rolldownOptions: { external: [/^react/], checks: { pluginTimings: false } } },
  });
  return String(output.find(({ fileName }) => fileName.endsWith('.css')).source);
}

const look = "export const look = { background: 'late' };";
const usesLook = main("import { look } from 'looks';", '{...look}');

test.each([
  ['an alias', (folder) => ({ resolve: { alias: { looks: join(folder, 'looks.js') } } }), undefined],
  [
    'a plugin',
    (folder) => ({ plugins: [{ name: 'a', resolveId: (id) => (id === 'looks' ? join(folder, 'looks.js') : null) }] }),
    undefined,
  ],
  [
    'a virtual module',
    () => ({
      plugins: [
        {
          name: 'a',
          resolveId: (id) => (id === 'looks' ? '\0looks' : null),
          load: (id) => (id === '\0looks' ? look : null),
        },
      ],
    }),
    /looks/,
  ],
])('a build keeps the styles that come through %s, and names what the scan missed', async (_, config, missed) => {
  const app = appOf({ 'app/main.jsx': usesLook }, config(scratch({ 'looks.js': look })));
  const css = await builtCss(app);
  expect([css.includes('.sh-background-late{'), css.includes('--sheer-color-late:')]).toEqual([true, true]);
  expect(app.logged).toEqual(
    missed ? [expect.stringMatching(new RegExp(`had not read: .*${missed.source}.*"content"`))] : [],
  );
});

test('a variable that a plugin writes into the CSS gets its value', async () => {
  const plugin = {
    name: 'a',
    enforce: 'pre',
    transform: (css, id) => (id.endsWith('own.css') ? 'a{color:var(--sheer-color-late)}' : null),
  };
  const app = appOf({ 'app/main.jsx': main("import './own.css';", ''), 'app/own.css': '' }, { plugins: [plugin] });
  expect(await builtCss(app)).toContain('--sheer-color-late:');
});

test('development serves the stylesheet of a build, follows edits, and warns of a class with no rule', async () => {
  const fromData = `{...JSON.parse(atob('${btoa('{"margin":"large"}')}'))}`;
  const props = (padding) => `padding={{ busy: ${padding} }} data-busy color={{ nosuch: 'late' }} ${fromData}`;
  const app = appOf({
    'app/main.jsx': main("import { size } from '../shared/size.js';", props('size')),
    'shared/size.js': "export const size = 'small';",
  });
  const sheet = (command) =>
    readFileSync(join(app.root, 'node_modules/.cache/sheer-ui', command, 'styles.css'), 'utf8');
  await builtCss(app);
  const server = await createServer({
    ...app.options,
    mode: 'development',
    server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, css, messages } = await newPage();
  await page.goto(server.resolvedUrls!.local[0]!);
  const padding = () => expect.poll(() => css('main', 'padding').catch(() => 'reloading'));

  await padding().toBe('8px');
  expect(sheet('serve')).toBe(sheet('build'));
  await expect
    .poll(() => [...new Set(messages)])
    .toEqual([
      expect.stringMatching(/has no color condition "nosuch".*`conditions`/),
      expect.stringMatching(/no rule for margin "large" on Box.*add "margin" to `keep`/),
    ]);

  writeTree(app.folder, { 'app/broken.jsx': '<Box gap="large" ', 'shared/size.js': "export const size = 'xlarge';" });
  await padding().toBe('32px');
  await expect.poll(() => sheet('serve').includes('sh-gap-large')).toBe(true);
  rmSync(join(app.root, 'broken.jsx'));
  await expect.poll(() => sheet('serve').includes('sh-gap-large')).toBe(false);
  writeTree(app.root, { 'main.jsx': main('', props("'xxlarge'")) });
  await padding().toBe('48px');
  expect(sheet('serve')).not.toContain('padding-xlarge');
});

test("development follows an edit to the config's components, and warns only of a value that it does not add", async () => {
  const config = (padding) =>
    `export default { components: { Card: { variants: { variant: { roomy: { padding: '${padding}' }, bare: {} } } } } }`;
  const cards = ['roomy', 'bare', 'romy'].map((variant) => `<Card id="${variant}" variant="${variant}" />`);
  const app = appOf({
    'app/main.jsx': main('', `children={<>${cards.join('')}</>}`),
    'app/sheer.config.js': config('large'),
  });
  const server = await createServer({ ...app.options, server: { host: '127.0.0.1', port: 0, fs: { strict: false } } });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, css, messages } = await newPage();
  await page.goto(server.resolvedUrls!.local[0]!);
  const padding = () => expect.poll(() => css('#roomy', 'padding').catch(() => 'reloading'));

  await padding().toBe('24px');
  await expect
    .poll(() => [...new Set(messages)])
    .toEqual([expect.stringMatching(/Card has no variant "romy".*are "roomy"/)]);
  writeTree(app.root, { 'sheer.config.js': config('xlarge') });
  await padding().toBe('32px');
});

test('development notices a new file and a new config after a restart', async () => {
  // The plugin is then ready before Vite has listed the root.
  const notes = Array.from({ length: 1000 }, (_, index) => [`app/note-${index}.txt`, '']);
  const app = appOf({ 'app/main.jsx': main('', 'color="late"'), ...Object.fromEntries(notes) });
  rmSync(join(app.root, 'sheer.config.js'));
  const server = await createServer({
    ...app.options,
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  await server.restart();
  const seen = () => server.watcher.getWatched()[app.root]?.length;
  await expect.poll(seen).toBeGreaterThan(notes.length);
  const { id } = (await server.environments.client.pluginContainer.resolveId('sheer-ui/styles.css'))!;
  const sheet = () => expect.poll(() => readFileSync(id, 'utf8'));

  writeTree(app.root, { 'new.jsx': main('', 'gap="large"') });
  await sheet().toContain('.sh-gap-large');
  writeTree(app.root, { 'sheer.config.js': "export default { tokens: { color: { late: '#00a' } } }" });
  await sheet().toContain('--sheer-color-late:');
});
