import { existsSync, readdirSync, readFileSync, symlinkSync, mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { renderToStaticMarkup } from 'react-dom/server';
import * as sheer from 'sheer-ui';
import { expect, test } from 'vitest';
import { bin, mustRun, run } from './support/run.js';
import { scratch, writeTree } from './support/scratch.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const text = (page) => readFileSync(page, 'utf8');
const blocks = (page, language) =>
  [...text(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

/** The manual leaves out imports from the main entry. */
function withImports(code) {
  const names = Object.keys(sheer).filter((name) => new RegExp(`\\b${name}\\b`).test(code));
  return code.includes("from 'sheer-ui';") ? code : `import { ${names.join(', ')} } from 'sheer-ui';\n${code}`;
}

/** An app outside the checkout that has this package and its dependencies. */
function linkedApp(files) {
  const folder = scratch({ 'package.json': { type: 'module' }, ...files });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/sheer-ui'));
  for (const name of ['react', 'react-hook-form', 'vite', '@types', '@vanilla-extract'])
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
  return folder;
}

function typeCheck(folder, from) {
  const examples = from.flatMap((page) =>
    blocks(page, '[jt]sx?').map((code, index) => [`src/${page.replace(/\W/g, '-')}-${index}.tsx`, withImports(code)]),
  );
  const compilerOptions = {
    strict: true,
    module: 'preserve',
    jsx: 'react-jsx',
    noEmit: true,
    skipLibCheck: true,
    types: [],
  };
  writeTree(folder, { ...Object.fromEntries(examples), 'tsconfig.json': { compilerOptions, include: ['src'] } });
  expect(examples.length).toBeGreaterThan(1);
  expect(run(bin('tsc'), [], folder)).toEqual({ status: 0, output: '' });
}

test('every example type-checks', () => {
  // These have a config of their own, and are checked below or in test/hosts.
  const apart = ['tokens', 'build-step', 'restyling', 'getting-started'].map((name) => `docs/${name}.md`);
  typeCheck(
    linkedApp({}),
    pages.filter((page) => !apart.includes(page)),
  );
});

test.each(['docs/build-step.md', 'docs/restyling.md'])(
  '%s builds with its own config, and then type-checks',
  (page) => {
    const folder = linkedApp({
      'src/app.tsx': '',
      'sheer.config.ts': blocks(page, '[jt]s').find((code) => code.includes('defineConfig')),
    });
    mustRun(process.execPath, [resolve('dist/cli.js'), 'build', '--content', 'src/*.tsx'], folder);
    typeCheck(folder, [page]);
  },
);

test('every block of code is in a language that is checked, or is no script', () => {
  const languages = pages.flatMap((page) =>
    [...text(page).matchAll(/^```([^\n]*)\n.*?^```/gms)].map(([, language]) => language),
  );
  expect(languages.filter((language) => !/^([jt]sx?|json|html|css|sh|text)$/.test(language))).toEqual([]);
});

test('the page on tokens builds its own file with its own config, and then type-checks', () => {
  const folder = linkedApp({
    'tokens/a.json': blocks('docs/tokens.md', 'json')[0],
    'sheer.config.ts': blocks('docs/tokens.md', 'ts').find((code) => code.includes('defineConfig')),
  });
  mustRun(process.execPath, [resolve('dist/cli.js'), 'build', '--out', 'src/sheer'], folder);
  typeCheck(folder, ['docs/tokens.md']);
});

test("the README's JSX yields its HTML", async () => {
  const folder = linkedApp({ 'invoice.tsx': blocks('README.md', 'tsx')[0] });
  const { Invoice } = await import(join(folder, 'invoice.tsx'));
  expect(renderToStaticMarkup(<Invoice due="Friday" />)).toBe(blocks('README.md', 'html')[0].replace(/\n */g, ''));
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const broken = [...text(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return (
      !existsSync(target) || (anchor && !new RegExp(`^#+ ${anchor.replaceAll('-', '[ -]')}$`, 'im').test(text(target)))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
