import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { sheer } from 'sheer-ui/vite';
import { createLogger } from 'vite';
import { expect, test } from 'vitest';
import { scratch } from '../../support/scratch.js';
import { token } from '../tokens/read.js';
import { buildCss, main, padded, paddingsIn, serveCss } from './small-app.js';

const brands = {
  'main.js': main,
  'app.jsx': '<Box color="brand" />',
  'moss.json': { color: { brand: token('#112234', 'color') } },
  'ocean.json': { color: { brand: token('#abcdef', 'color') } },
};
const sources = ['moss.json', 'ocean.json'];
const brandIn = (css) => /--sheer-color-brand:(#\w+)/.exec(css)[1];

test('builds at once in one folder each get their own tokens, and later ones take the same folders', async () => {
  const root = scratch(brands);
  for (let round = 0; round < 2; round++) {
    const built = await Promise.all(sources.map((file) => buildCss(root, { sources: file })));
    expect(built.map(brandIn)).toEqual(['#112234', '#abcdef']);
  }
  const cache = join(root, 'node_modules/.cache/sheer-ui');
  expect(readdirSync(cache).filter((name) => name.startsWith('build'))).toEqual(['build', 'build-2']);
  expect(readdirSync(join(cache, 'claims'))).toEqual([]);
});

test('so do servers', async () => {
  const root = scratch(brands);
  const [moss, ocean] = await Promise.all(sources.map((file) => serveCss(root, { sources: file })));
  expect([brandIn(await moss()), brandIn(await ocean())]).toEqual(['#112234', '#abcdef']);
});

test('one plugin serves two builds at once', async () => {
  const config = { plugins: [sheer()] };
  const roots = ['small', 'large'].map((size) => scratch({ 'main.js': main, 'app.jsx': padded(size) }));
  const built = await Promise.all(roots.map((root) => buildCss(root, {}, config)));
  expect(built.map(paddingsIn)).toEqual([['small'], ['large']]);
});

const byPath = `import ${JSON.stringify(resolve('dist/styles.css'))};`;

test.each([
  ['in place of its own', byPath, {}, 1],
  ['beside its own', main + byPath, {}, 1],
  ['with prune: false', byPath, { prune: false }, 1],
  ['unless the whole one is its own', main, { prune: false }, 0],
])('a build warns that it ships the packaged stylesheet, %s', async (_, text, options, count) => {
  const warnings: string[] = [];
  const customLogger = { ...createLogger('silent'), warn: (message) => void warnings.push(message) };
  await buildCss(scratch({ 'main.js': text }), options, { customLogger, logLevel: 'warn' });
  const warning = expect.stringMatching(/ships the packaged stylesheet.*import 'sheer-ui\/styles\.css'/);
  expect(warnings).toEqual(Array(count).fill(warning));
});

test('it stops if that loses a token', async () => {
  const root = scratch({ ...brands, 'main.js': byPath });
  await expect(buildCss(root, { sources: 'moss.json' })).rejects.toThrow(/lacks your tokens: --sheer-color-brand/);
});
