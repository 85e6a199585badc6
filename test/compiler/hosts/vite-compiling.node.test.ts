// The Vite plugin compiles what the build loads, which need not be what is on disk.
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { sheer } from 'sheer-ui/vite';
import { build, createBuilder, createLogger } from 'vite';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../support/scratch.js';

vi.hoisted(() => void (process.env.NODE_ENV = 'production'));

const app = (from = './brand.js', jsx = '<Text color={colour}>x</Text>') => `import 'sheer-ui/styles.css';
  import { Text } from 'sheer-ui'; import { colour } from '${from}'; import { Frame } from './frame.jsx';
  export const App = () => <Frame>${jsx}</Frame>;`;

function appFolder(files) {
  const root = scratch({
    'package.json': { type: 'module', imports: { '#brand': { browser: './brand.js', default: './shop.js' } } },
    'app.jsx': app(),
    'frame.jsx': 'export const Frame = ({ children }) => <main>{children}</main>;',
    'brand.js': "export const colour = 'accent';",
    'shop.js': "export const colour = 'positive';",
    ...files,
  });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(resolve('node_modules/react'), join(root, 'node_modules/react'));
  symlinkSync(resolve('.'), join(root, 'node_modules/sheer-ui'));
  return root;
}

const htmlOf = async (file) => renderToStaticMarkup(createElement((await import(file)).App));

async function built({ files, before, after, ssr, external = /^react(\/|$)/ }) {
  const root = appFolder(files);
  const warnings = [];
  const result = await build({
    root,
    configFile: false,
    customLogger: { ...createLogger('silent'), warn: (text) => void warnings.push(text) },
    plugins: [before, sheer(), after],
    build: {
      ...(ssr
        ? { ssr: 'app.jsx', ssrEmitAssets: true }
        : { lib: { entry: 'app.jsx', formats: ['es'], cssFileName: 'app' } }),
      rolldownOptions: {
        external,
        output: { entryFileNames: 'app.js' },
        checks: { pluginTimings: false },
      },
    },
  });
  const { output } = [result].flat()[0];
  return {
    html: await htmlOf(join(root, 'dist/app.js')),
    css: String(output.find(({ fileName }) => fileName.endsWith('.css')).source),
    isCompiled: !output[0].code.includes('sheer-ui.registry'),
    code: output[0].code,
    warnings,
  };
}

const swapping = (from, to) => ({
  name: 'swap',
  enforce: 'pre',
  resolveId: (id, importer) => (id === from && !importer.endsWith(to) ? join(dirname(importer), to) : null),
});
const replacing = (file, from, to, enforce) => ({
  name: 'replace',
  enforce,
  transform: (code, id) => (id.endsWith(file) ? code.replace(from, to) : null),
});
const positive = '<main><p class="sh-Text sh-color-positive">x</p></main>';

test.each([
  ['a plugin swaps the file', { before: swapping('./brand.js', 'shop.js') }],
  ['a later plugin swaps the file', { after: swapping('./brand.js', 'shop.js') }],
  ["a server's build has other conditions", { files: { 'app.jsx': app('#brand') }, ssr: true }],
  ['a barrel imports it', { files: { 'app.jsx': app('./all.js'), 'all.js': "export * from '#brand';" }, ssr: true }],
])('a constant has its value and its rule where %s', async (_, setting) => {
  const { html, css } = await built(setting);
  expect(html).toBe(positive);
  expect(css).toContain('.sh-color-positive');
});

test.each([
  ['an earlier plugin changes it', { before: replacing('brand.js', 'accent', 'positive', 'pre') }],
  ['a later plugin changes it', { after: replacing('brand.js', 'accent', 'positive') }],
  [
    'a plugin loads it',
    { before: { name: 'a', load: (id) => (id.endsWith('brand.js') ? "export const colour = 'positive'" : null) } },
  ],
  ['an earlier plugin changes the use', { before: replacing('app.jsx', '{colour}', '"positive"', 'pre') }],
])('a use is compiled with the value that it has, and gets its rule, where %s', async (_, setting) => {
  expect(await built({ ...setting, files: { 'shop.js': '' } })).toMatchObject({
    html: positive,
    isCompiled: true,
    css: expect.stringContaining('.sh-color-positive'),
    warnings: [expect.stringMatching(/app\.jsx as plugins changed it.*"keep"/)],
  });
});

test("there is no warning of a plugin's change that needs no rule, nor of a module of Node that only a config imports", async () => {
  const files = { 'tool.config.js': "import 'path'; import 'node:fs';", 'server.js': "import 'crypto';" };
  const before = replacing('app.jsx', '>x<', '>y<', 'pre');
  expect(await built({ files, before })).toMatchObject({ isCompiled: true, warnings: [] });
});

test('a library that leaves Sheer external holds the helpers of its compiled code', async () => {
  const files = { 'app.jsx': app('./shop.js', '<Text>{globalThis.nothing}</Text>') };
  const { html } = await built({ files, external: /^react(\/|$)|sheer-ui.*(?<!\.css)$/ });
  expect(html).toContain('<p class="sh-Text"></p>');
});

test('a use stays inside a component that a plugin makes clone its children', async () => {
  const clone = "{{ ...children, props: { ...children.props, color: 'positive' } }}";
  expect((await built({ before: replacing('frame.jsx', '{children}', clone, 'pre') })).html).toBe(positive);
});

test('a use stays where a plugin puts a wrapper in the place of Sheer', async () => {
  const files = {
    'ours.jsx': `import { Text as Base } from 'sheer-ui'; export const Text = (props) => <Base {...props} color="positive" />;`,
  };
  const before = swapping('sheer-ui', 'ours.jsx');
  const { html } = await built({ files, before });
  expect(html).toBe(positive);
});

test('one plugin that builds a client and a server gives each its own side of a conditional import', async () => {
  const root = appFolder({ 'app.jsx': app('#brand') });
  const output = (outDir) => ({
    build: {
      outDir,
      rolldownOptions: {
        input: 'app.jsx',
        external: /^react(\/|$)/,
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: 'app.js' },
      },
    },
  });
  const builder = await createBuilder({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [sheer()],
    builder: { sharedConfigBuild: true, sharedPlugins: true },
    environments: { client: output('client'), ssr: output('server') },
  });
  await builder.buildApp();
  expect(await htmlOf(join(root, 'client/app.js'))).toContain('sh-color-accent');
  expect(await htmlOf(join(root, 'server/app.js'))).toBe(positive);
});

test('files that import each other compile, without a wait or a warning', async () => {
  const frame = `import { Text } from 'sheer-ui'; import { Row } from './app.jsx';
    export const Frame = ({ children }) => <main>{children}<Row><Text>{globalThis.nothing}</Text></Row></main>;`;
  const files = {
    'frame.jsx': frame,
    'app.jsx': `${app()} export const Row = (props) => <div>{props.children}</div>;`,
  };
  expect(await built({ files })).toMatchObject({
    isCompiled: true,
    warnings: [],
    html: expect.stringContaining('<div><p class="sh-Text">'),
  });
});

test('a styled component is in the bundle only while a use of it is left, and `styled` only with one', async () => {
  const parts = `import { styled } from 'sheer-ui';
    export const Chip = styled('span', { variants: { late: { true: { color: 'critical' } } } });
    export const Note = styled('p', { variants: { faded: { true: { opacity: 'muted' } } } });`;
  async function withUse(jsx) {
    const source = `import 'sheer-ui/styles.css'; import { Box } from 'sheer-ui'; import { Chip, Note } from './parts.js';
      export const App = (props) => <main><Chip late>x</Chip>${jsx}</main>;`;
    const { html, code } = await built({ files: { 'parts.js': parts, 'app.jsx': source } });
    expect(html).toContain('<span class="sh-Box sh-color-critical">');
    return [/\blate:/, /faded:/, /compoundVariants/].map((pattern) => pattern.test(code));
  }
  expect(await withUse('<Box {...props} />')).toEqual([false, false, false]);
  expect(await withUse('<Note {...props} />')).toEqual([false, true, true]);
});
